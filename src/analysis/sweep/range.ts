/** Evenly spaced values that read as they were meant: 0.3, never 0.30000000000000004. */
export interface Range {
  from: number;
  to: number;
  step: number;
}

/** Rounds to twelve figures of `scale`, so that a sum that should be zero is. */
export function roundedToScale(value: number, scale: number = value): number {
  const places = 11 - Math.floor(Math.log10(Math.abs(scale) || 1));
  return Number(value.toFixed(Math.max(0, Math.min(100, places)))) || 0;
}

export function rangeCount({ from, to, step }: Range): number {
  return Math.floor((to - from) / step + 1e-9) + 1;
}

/** Includes `to` when a whole number of steps reaches it. */
export function rangeValues(range: Range): number[] {
  const { from, to, step } = range;
  const scale = Math.max(Math.abs(from), Math.abs(to));
  return Array.from({ length: rangeCount(range) }, (_, index) =>
    Math.min(to, roundedToScale(from + index * step, scale)),
  );
}

/** `count` whole speeds from one end to the other, or fewer if they would repeat. */
export function evenSpeeds(from: number, to: number, count: number): number[] {
  const speeds = Array.from({ length: count }, (_, index) => from + ((to - from) * index) / Math.max(1, count - 1));
  return [...new Set(speeds.map(Math.round))];
}
