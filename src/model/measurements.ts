/** What was measured on the real engine. It travels with the document, and the solver never sees it. */
import type { Table } from './numberTypes';

/** Where a pressure trace may have been measured. */
export const PLACES = { cylinder: 'Cylinder', intake: 'Intake port', exhaust: 'Exhaust port' };
export type Place = keyof typeof PLACES;

export const CORRECTIONS = { none: 'Uncorrected', 'sae-j1349': 'SAE J1349', 'din-70020': 'DIN 70020' };
export type Correction = keyof typeof CORRECTIONS;

export interface Air {
  pressure: number;
  temperature: number;
}

/** The build on which a measurement was made. With neither field it is the document as it stands. */
export interface Tie {
  /** The document with its knobs at these values. */
  knobs?: Record<string, number>;
  /** A design of its own, as a share link's fragment, so that it outlives the pin. */
  pinned?: { name: string; link: string };
}

export interface DynoRun extends Tie {
  name: string;
  /** [rpm, N·m], as the dyno's sheet gives it. */
  rows: Table;
  /** [rpm, kg/s] */
  airFlow?: Table;
  /** [rpm, kg/s] */
  fuelFlow?: Table;
  lambda?: Table;
  measuredAt?: 'crank' | 'wheel';
  drivelineEfficiency?: number;
  /** The one that the sheet has applied to its torque. */
  correction?: Correction;
  /** On the day. */
  air?: Air;
}

export interface PressureTrace extends Tie {
  name: string;
  place: Place;
  rpm?: number;
  /** [the cylinder's own crank degrees, Pa absolute] */
  rows: Table;
}

export interface Measurements {
  runs?: DynoRun[];
  traces?: PressureTrace[];
}

interface Measured {
  measurements?: Measurements;
}

/** The design alone. A document that has none is returned as it is. */
export function withoutMeasurements<Document extends Measured>(document: Document): Document {
  if (document.measurements === undefined) return document;
  const { measurements: _dropped, ...design } = document;
  return design as Document;
}

/** Replaces them all. Empty lists leave nothing behind. */
export function withMeasurements<Document extends Measured>(
  document: Document,
  { runs, traces }: Measurements = {},
): Document {
  if (!runs?.length && !traces?.length) return withoutMeasurements(document);
  return { ...document, measurements: { ...(runs?.length ? { runs } : {}), ...(traces?.length ? { traces } : {}) } };
}

/** The same measurements with each one changed. */
export function mapMeasurements(
  { runs, traces }: Measurements,
  change: <One extends DynoRun | PressureTrace>(one: One) => One,
): Measurements {
  return { runs: runs?.map(change), traces: traces?.map(change) };
}
