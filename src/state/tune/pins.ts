/** Designs kept for comparison. They are stored in the browser, and travel in the link when asked to. */
import { create } from 'zustand';
import { decodeLink, encodeLink } from '../../io/link';
import { withoutMeasurements } from '../../model/measurements';
import type { ModelDocument } from '../../model/types';
import { refreshAddress } from '../link/address';
import { registerLinkExtra } from '../link/linkExtras';
import { showNotice } from '../page/notices';
import { storageSlot } from '../persistence/storage';

export const MOST_PINS = 4;
export const LONGEST_PIN_NAME = 40;

export interface Pin {
  /** From 0 up; it gives the pin its colour for as long as it stays. */
  place: number;
  name: string;
  document: ModelDocument;
  /** The document as a link's fragment, which is versioned and opens through the one gate. */
  packed: string;
}

type Design = Omit<Pin, 'place'>;
type StoredPin = [name: string, packed: string, place?: number];

interface PinState {
  pins: Pin[];
  /** Pins from a link, for which there was no room. */
  offered: Design[];
  areInLink: boolean;
}

export const usePins = create<PinState>(() => ({ pins: [], offered: [], areInLink: false }));

function unpack(stored: unknown): Design | undefined {
  const [name, packed]: unknown[] = Array.isArray(stored) ? stored : [];
  if (typeof name !== 'string' || typeof packed !== 'string') return undefined;
  const link = decodeLink(packed);
  if (!link.ok || !link.value.document.engine) return undefined;
  return { name: name.slice(0, LONGEST_PIN_NAME), document: link.value.document, packed };
}

function freePlace(pins: Pin[], wished?: unknown): number {
  const free = Array.from({ length: MOST_PINS }, (_, place) => place).filter((place) =>
    pins.every((pin) => pin.place !== place),
  );
  return free.find((place) => place === wished) ?? free[0];
}

function restorePins(data: unknown): Pin[] | undefined {
  if (!Array.isArray(data) || data.length > MOST_PINS) return undefined;
  const pins: Pin[] = [];
  for (const stored of data) {
    const design = unpack(stored);
    if (!design) return undefined;
    pins.push({ ...design, place: freePlace(pins, stored[2]) });
  }
  return pins;
}

const slot = storageSlot<Pin[], StoredPin[]>({ area: 'localStorage', name: 'pins', version: 1, restore: restorePins });

function setPins(pins: Pin[], offered: Design[] = usePins.getState().offered): void {
  const placed = [...pins];
  const waiting = [...offered];
  while (placed.length < MOST_PINS && waiting.length > 0)
    placed.push({ ...waiting.shift()!, place: freePlace(placed) });
  usePins.setState({ pins: placed, offered: waiting });
  slot.write(placed.map(({ name, packed, place }) => [name, packed, place]));
}

function changePins(change: (pins: Pin[]) => Pin[]): void {
  setPins(change(usePins.getState().pins));
  refreshAddress();
}

export function addPin(design: ModelDocument): void {
  const document = withoutMeasurements(design);
  changePins((pins) => {
    if (pins.length >= MOST_PINS) return pins;
    const place = freePlace(pins);
    return [...pins, { place, name: `Pin ${'ABCD'[place]}`, document, packed: encodeLink({ document }) }];
  });
}

export function renamePin(place: number, name: string): void {
  changePins((pins) =>
    pins.map((pin) => (pin.place === place ? { ...pin, name: name.slice(0, LONGEST_PIN_NAME) } : pin)),
  );
}

export function removePin(place: number): void {
  changePins((pins) => pins.filter((pin) => pin.place !== place));
}

export function setPinsInLink(areInLink: boolean): void {
  usePins.setState({ areInLink });
  refreshAddress();
}

/** A link's pins join the user's own, and never push one out. */
function readFromLink(value: unknown): void {
  usePins.setState({ areInLink: value !== undefined, offered: [] });
  if (value === undefined) return;
  const carried = (Array.isArray(value) ? value.slice(0, MOST_PINS) : [value]).map(unpack);
  const { pins } = usePins.getState();
  const designs = carried.filter((design) => design !== undefined);
  setPins(
    pins,
    designs.filter(({ packed }) => pins.every((pin) => pin.packed !== packed)),
  );
  if (designs.length < carried.length) {
    const text = 'It is damaged, or comes from a newer release. The rest of the link has opened.';
    showNotice({ topic: 'pins', title: 'A pinned design in this link could not be read', text });
  } else if (usePins.getState().offered.length > 0) {
    const text = 'Your own are kept. Remove one under Tune, Compare, and a pin from the link takes its place.';
    showNotice({ topic: 'pins', title: 'This link has more pins than there is room for', text });
  }
}

/** Loads the stored pins, follows other tabs' changes to them, and lets them travel in links. */
export function keepPins(): void {
  const load = (): void => usePins.setState({ pins: slot.read() ?? [] });
  load();
  window.addEventListener('storage', ({ key }) => key?.endsWith('.pins') && load());
  registerLinkExtra('pins', {
    read: readFromLink,
    write(): StoredPin[] | undefined {
      const { pins, areInLink } = usePins.getState();
      return areInLink && pins.length > 0 ? pins.map(({ name, packed }) => [name, packed]) : undefined;
    },
  });
}
