/** Puts as much of a document's measurements into its link as there is room for. */
import { rounded } from '../../model/arithmetic';
import { mapMeasurements, withMeasurements, type Measurements } from '../../model/measurements';
import type { Table } from '../../model/types';
import { rising, thinned } from '../import/series';
import { encodeLink, type LinkContent } from '../link';

/** Chat and classroom tools cut links near this length. */
export const SAFE_LINK_LENGTH = 2000;
/** Measurements may add this many characters to any link, so that a large engine does not crowd out its dyno run. */
const LEAST_ROOM = 800;
/** JSON longer than this packs into no link, and is not tried. */
const LONGEST_TRIED = 30_000;
/** How far a thinned table may lie from any of its rows, as shares of its largest value. The finest that fits is used. */
const TOLERANCES = [0.002, 0.005, 0.01];
const FIGURES = 4;

export interface FittedLink {
  /** Without its "#". */
  fragment: string;
  /** If rows were dropped: the largest error that this makes, as a share of a table's largest value. */
  thinnedWithin?: number;
  leftOut?: 'traces' | 'all';
}

interface Offer extends Omit<FittedLink, 'fragment'> {
  measurements: Measurements;
}

function thinnedTable(rows: Table, tolerance: number): Table {
  const short = rising(rows.map(([x, y]) => [rounded(x, FIGURES + 1), rounded(y, FIGURES)]));
  const largest = rows.reduce((most, [, y]) => Math.max(most, Math.abs(y)), 0);
  // Rounding has used up some of the tolerance.
  return thinned(short, (tolerance - 5 * 10 ** -FIGURES) * largest).map(([x, y]) => [x, rounded(y, FIGURES + 1)]);
}

function thinnedOffer(measurements: Measurements, tolerance: number, leftOut?: 'traces'): Offer {
  const shortened = mapMeasurements(measurements, (one) => {
    const tables = Object.entries(one).filter(([, field]) => Array.isArray(field));
    return { ...one, ...Object.fromEntries(tables.map(([key, rows]) => [key, thinnedTable(rows, tolerance)])) };
  });
  return { measurements: shortened, thinnedWithin: tolerance, leftOut };
}

/** The address is written after every edit, and few edits touch the measurements. */
const knownOffers = new WeakMap<Measurements, Offer[]>();

/** The fullest first. */
function offersOf(measurements: Measurements): Offer[] {
  const known = knownOffers.get(measurements);
  if (known) return known;
  const { runs, traces } = measurements;
  const steps = (some: Measurements, leftOut?: 'traces'): Offer[] => [
    { measurements: some, leftOut },
    ...TOLERANCES.map((tolerance) => thinnedOffer(some, tolerance, leftOut)),
  ];
  const offers = [...steps(measurements), ...(runs?.length && traces?.length ? steps({ runs }, 'traces') : [])].filter(
    (offer) => JSON.stringify(offer.measurements).length <= LONGEST_TRIED,
  );
  knownOffers.set(measurements, offers);
  return offers;
}

/** `addressLength` counts what goes before the fragment. */
export function fitLink({ document, extras }: LinkContent, addressLength: number): FittedLink {
  const encode = (measurements?: Measurements): string =>
    encodeLink({ document: withMeasurements(document, measurements), extras });
  const bare = encode();
  if (!document.measurements) return { fragment: bare };
  const room = Math.max(SAFE_LINK_LENGTH - addressLength, bare.length + LEAST_ROOM);
  for (const { measurements, ...losses } of offersOf(document.measurements)) {
    const fragment = encode(measurements);
    if (fragment.length <= room) return { fragment, ...losses };
  }
  return { fragment: bare, leftOut: 'all' };
}
