import { tickStep, type Range } from '../../../analysis/scale';
import { FULL_TENTHS } from '../../../analysis/filling/rounded';

/** In tenths of a point, as all of this file. It holds most engines at full load, so that few edits move it. */
const USUAL: Range = [700, 1200];
const GRAIN = 100;

/** It grows to hold the levels, and never shrinks by itself. */
export function rangeFor(levels: number[], [low, high]: Range = USUAL): Range {
  return [
    Math.min(low, GRAIN * Math.floor(Math.min(...levels) / GRAIN)),
    Math.max(high, GRAIN * Math.ceil(Math.max(...levels) / GRAIN)),
  ];
}

/** At most four, and one of them at a full cylinder. */
export function ticksIn([low, high]: Range): number[] {
  const step = tickStep((high - low) / 3.5);
  const first = FULL_TENTHS - step * Math.floor((FULL_TENTHS - low) / step);
  return Array.from({ length: Math.floor((high - first) / step) + 1 }, (_, index) => first + index * step);
}
