/** Tells an address that this tab wrote, whose work it still has, from a link that the user opened. */
import { storageSlot } from '../persistence/storage';

const OWN_ENTRY = 'breathing-lab';

/** A write during a reload makes the browser load the address before it, without its state. So that one is kept too. */
const replacedHash = storageSlot<string>({
  area: 'sessionStorage',
  name: 'address',
  version: 1,
  restore: (data) => (typeof data === 'string' ? data : undefined),
});

export function writeOwnEntry(address: string): void {
  if (history.state === OWN_ENTRY) replacedHash.write(location.hash);
  history.replaceState(OWN_ENTRY, '', address);
}

export function isOwnEntry(): boolean {
  if (history.state === OWN_ENTRY) return true;
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return arrival?.type === 'reload' && replacedHash.read() === location.hash;
}
