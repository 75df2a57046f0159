import { restorePlaces } from '../../model/editing/layout';
import type { RememberedValues } from '../../model/editing/losses';
import { makeWork, onFinishedChange, replaceHistory, useDocument, withRevision, workHistory } from '../document';
import type { Work } from '../document';
import { storageSlot, type StorageSlot } from './storage';

/** The current work, and those that opening an example, file or link pushed aside. */
const KEPT_WORKS = 10;

export interface StoredWork {
  document: unknown;
  /** The remembered values, under the name that released storage has for them. */
  parked: RememberedValues;
  draft?: unknown;
  places?: unknown;
}

export function toStoredWork({ document, remembered, draft, places }: Work): StoredWork {
  return { document, parked: remembered, draft: draft?.document, places };
}

export function restoreWork(stored: StoredWork): Work | undefined {
  const made = makeWork(stored.document, { ...stored.parked });
  const work = made.ok && stored.draft !== undefined ? withRevision(made.value, stored.draft) : made;
  return work.ok ? { ...work.value, places: restorePlaces(stored.places) } : undefined;
}

/** The last state of each document, oldest first. */
function worksToKeep(history: Work[]): StoredWork[] {
  return history
    .filter((work, index) => work.documentId !== history[index + 1]?.documentId)
    .slice(-KEPT_WORKS)
    .map(toStoredWork);
}

function restoreWorks(data: unknown): Work[] | undefined {
  if (!Array.isArray(data) || data.length === 0) return undefined;
  const works = (data as StoredWork[]).map(restoreWork);
  return works.every((work) => work !== undefined) ? works : undefined;
}

function workSlot(area: 'localStorage' | 'sessionStorage'): StorageSlot<Work[], StoredWork[]> {
  return storageSlot({ area, name: 'work', version: 1, restore: restoreWorks });
}

/**
 * Loads the stored work, and stores it from now on. Each tab keeps its own copy for a reload; a new tab starts from
 * the work last edited in any. Returns whether this tab had a copy of its own.
 */
export function keepWork(): boolean {
  const [ofTab, ofBrowser] = [workSlot('sessionStorage'), workSlot('localStorage')];
  const [tabWorks, browserWorks] = [ofTab.read(), ofBrowser.read()];
  const works = tabWorks ?? browserWorks;
  if (works) replaceHistory(works);

  function store(): void {
    const kept = worksToKeep(workHistory());
    ofTab.write(kept);
    ofBrowser.write(kept);
  }
  onFinishedChange(store);
  window.addEventListener('pagehide', () => {
    const { isInGesture, isTemporary } = useDocument.getState();
    if (isInGesture && !isTemporary) store();
  });
  return tabWorks !== undefined;
}
