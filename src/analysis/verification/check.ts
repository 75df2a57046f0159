/** One computed figure, and the range that it should lie in. */

export interface Check {
  /** Unique within its case, because a known gap names its checks by it. */
  label: string;
  /** Empty for a pure number. */
  unit: string;
  computed: number;
  /** Infinite on a side that has no bound. */
  min: number;
  max: number;
  /** The middle of the range, where one value is right and the range is its tolerance. */
  expected?: number;
}

export function between(label: string, unit: string, computed: number, min: number, max: number): Check {
  return { label, unit, computed, min, max };
}

export function atLeast(label: string, unit: string, computed: number, min: number): Check {
  return between(label, unit, computed, min, Infinity);
}

export function atMost(label: string, unit: string, computed: number, max: number): Check {
  return between(label, unit, computed, -Infinity, max);
}

export function within(label: string, unit: string, computed: number, expected: number, tolerance: number): Check {
  return { ...between(label, unit, computed, expected - tolerance, expected + tolerance), expected };
}

export function withinPercent(label: string, unit: string, computed: number, expected: number, percent: number): Check {
  return within(label, unit, computed, expected, (Math.abs(expected) * percent) / 100);
}

export function isMet({ computed, min, max }: Check): boolean {
  return Number.isFinite(computed) && computed >= min && computed <= max;
}
