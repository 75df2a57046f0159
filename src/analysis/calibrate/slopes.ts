/** How an operating point answers to each input, from short runs that start at its own settled gas. */
import type { PointJob, PointOutcome, RunPoint } from '../sweep/point';
import { placeOf, withPlace, type Input } from './inputs';

/** By strokes. A long runner holds two charges, and a charge gives its torque a cycle later. A crankcase holds more. */
const SLOPE_CYCLES = { 4: 4, 2: 10 };

/** The figures that are wanted of an outcome. They are NaN where the point has failed. */
export type Read = (outcome: PointOutcome) => number[];

/** One deviation, towards the side that has more room: a slope over the range that matters, and well above the noise. */
function stepOf(input: Input): number {
  const [low, now, high] = [input.min, input.value, input.max].map((value) => placeOf(input, value));
  return high - now >= now - low ? 1 : -1;
}

/** For each input of the job's document, the change of each figure for one deviation. */
export async function slopesAt(settled: PointJob, inputs: Input[], read: Read, run: RunPoint): Promise<number[][]> {
  const steps = inputs.map(stepOf);
  const stepped = inputs.map((input, k) => withPlace(settled.document, input, placeOf(input, input.value) + steps[k]));
  const [base, ...others] = await Promise.all(
    [settled.document, ...stepped].map(async (document) =>
      read(await run({ ...settled, document, cycles: SLOPE_CYCLES[document.engine!.strokes], isQuick: true }, 0)),
    ),
  );
  return others.map((figures, k) => figures.map((figure, n) => (figure - base[n]) / steps[k]));
}

/** Up to `count` of the items, evenly spread, the first and the last among them. */
export function evenlyPicked<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, k) => items[Math.round((k * (items.length - 1)) / (count - 1))]);
}
