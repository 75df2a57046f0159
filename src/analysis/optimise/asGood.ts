/** The values of a knob that cannot be told from the best, within the band. */
import { roundedToScale } from '../sweep/range';
import type { KnobSpan } from '../sweep/knobs';
import type { Design } from './designs';

export type Stretch = [from: number, to: number];

export interface AsGood {
  /** How far below the best a mean of the goal may lie and still be as good. */
  within: number;
  isCalibrated: boolean;
  /** For each knob, with the others at their best. Separate hills give separate stretches. */
  knobs: Record<string, Stretch[]>;
}

/** Where the mean is at least `least`, among designs that differ in this knob alone. It is read straight between them. */
export function stretchesAbove(line: Design[], { id, min, max }: KnobSpan, least: number): Stretch[] {
  const rows = line.map(({ knobs, mean }) => ({ value: knobs[id], mean })).sort((a, b) => a.value - b.value);
  // The ends are no surer than the band, so they get few figures.
  const grain = 10 ** Math.floor(Math.log10((max - min) / 20 || 1));

  function edge(inside: number, outside: number, round: (share: number) => number): number {
    const [good, bad] = [rows[inside], rows.at(outside < 0 ? inside : outside) ?? rows[inside]];
    if (bad === good || bad.mean === -Infinity) return good.value;
    const value = good.value + ((bad.value - good.value) * (good.mean - least)) / (good.mean - bad.mean);
    return Math.max(min, Math.min(max, roundedToScale(grain * round(value / grain))));
  }

  const isGood = (row: number): boolean => row >= 0 && row < rows.length && rows[row].mean >= least;
  const stretches: Stretch[] = [];
  for (let row = 0; row < rows.length; row++) {
    if (!isGood(row)) continue;
    const [from, to] = [
      isGood(row - 1) ? -Infinity : edge(row, row - 1, Math.floor),
      isGood(row + 1) ? rows[row].value : edge(row, row + 1, Math.ceil),
    ];
    const last = stretches.at(-1);
    if (last && from <= last[1]) last[1] = to;
    else stretches.push([from, to]);
  }
  return stretches;
}
