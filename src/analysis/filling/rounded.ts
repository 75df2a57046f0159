/** A budget as it is shown, in whole tenths of a point, so that the reader's own sums agree with it. */
import { type Filling, FILLING_NAMES } from './terms';

export const FULL_TENTHS = 1000;

export const tenthsOf = (share: number): number => Math.round(FULL_TENTHS * share);

/** The terms add up to the rounded total: those that rounding moved furthest give way, each by one tenth. */
export function inTenths(filling: Filling): Filling {
  const shown = Object.fromEntries(FILLING_NAMES.map((name) => [name, tenthsOf(filling[name])])) as Filling;
  const missing = tenthsOf(sumOf(filling)) - sumOf(shown);
  const way = Math.sign(missing);
  const wronged = (name: keyof Filling): number => way * (FULL_TENTHS * filling[name] - shown[name]);
  const first = FILLING_NAMES.toSorted((a, b) => wronged(b) - wronged(a)).slice(0, Math.abs(missing));
  for (const name of first) shown[name] += way;
  return shown;
}

export function sumOf(terms: Filling): number {
  return FILLING_NAMES.reduce((sum, name) => sum + terms[name], 0);
}

/** Of each term as shown, from `other` to `filling`. */
export function changesInTenths(filling: Filling, other: Filling): Filling {
  const [now, then] = [filling, other].map(inTenths);
  return Object.fromEntries(FILLING_NAMES.map((name) => [name, now[name] - then[name]])) as Filling;
}

export const pointsText = (tenths: number): string => (Math.abs(tenths) / 10).toFixed(1);

export const signedPoints = (tenths: number): string => (tenths > 0 ? '+' : tenths < 0 ? '−' : '') + pointsText(tenths);
