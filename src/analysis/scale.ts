export type Range = [low: number, high: number];

/** Round numbers whose halves and quarters are round too. */
const ROUND = [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10];
const STEPS = [1, 2, 5, 10];
const FINE_STEPS = [1, 2, 3, 4, 5, 10];

function roundUp(value: number, ladder: number[]): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return Number((decade * (ladder.find((step) => step * decade >= value * (1 - 1e-9)) ?? 10)).toPrecision(3));
}

/** A round number at or above a positive `value`. */
export function roundBound(value: number): number {
  return roundUp(value, ROUND);
}

/** A tick spacing of 1, 2 or 5 times a power of ten, at or above a positive `value`. */
export function tickStep(value: number): number {
  return roundUp(value, STEPS);
}

function withRoom([low, high]: Range): Range {
  return [low - 0.03 * (high - low), high + 0.03 * (high - low)];
}

/** Keeps a scale while its data fit and fill half of it, so that a change shows as a change of the curve. */
export function steadyRange(held: Range | undefined, needed: Range, frame = withRoom): Range {
  const span = needed[1] - needed[0];
  if (held && held[0] <= needed[0] && needed[1] <= held[1] && span >= (held[1] - held[0]) / 2) return held;
  return frame(needed);
}

/** Five round, evenly spaced ticks that cover a range, so that two y axes can share their grid lines. */
export function fiveTicks([low, high]: Range): number[] {
  const ticks = (first: number, step: number): number[] =>
    [0, 1, 2, 3, 4].map((index) => Number((first + index * step).toPrecision(10)));
  if (low === -high) return ticks(-roundBound(high), roundBound(high) / 2);
  for (let step = roundUp((high - low) / 4, FINE_STEPS); ; step = roundUp(step * 1.1, FINE_STEPS)) {
    // A whole step below the data could be far below absolute zero.
    const grain = tickStep(step / 5);
    const first = Math.floor(low / grain) * grain;
    if (!(first + 4 * step < high)) return ticks(first, step);
  }
}

export function rangeOf(series: ArrayLike<number>[]): Range {
  const range: Range = [Infinity, -Infinity];
  for (const values of series) {
    for (let index = 0; index < values.length; index++) {
      range[0] = Math.min(range[0], values[index]);
      range[1] = Math.max(range[1], values[index]);
    }
  }
  return range;
}
