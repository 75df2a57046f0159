/** A map over speed and one knob, held against the present design's curve. */
import type { Measure } from '../figures';
import { isComputed, type SweepPoint } from './point';
import type { SweepPlan } from './sweep';

type Points = (SweepPoint | undefined)[];

export interface BestValue {
  rpm: number;
  /** The knob's. It is the present one where no row of the map beats that. */
  value: number;
  gain: number;
  /** At an end of the knob's range, past which there may be a better one. */
  isAtLimit: boolean;
}

export interface Gains {
  /** For each point of the map; nothing where it, or the present design at its speed, is not known. */
  gains: (number | undefined)[];
  /** For each speed whose points have all come. */
  best: BestValue[];
}

export function gainsOver(
  map: { plan: SweepPlan; points: Points },
  present: { value: number; points: Points },
  measure: Measure,
): Gains {
  const { speeds, axes } = map.plan;
  const [{ values }] = axes;
  const base = new Map(present.points.filter(isComputed).map((point) => [point.rpm, point[measure]]));
  const gains = map.points.map((point) =>
    isComputed(point) && base.has(point.rpm) ? point[measure] - base.get(point.rpm)! : undefined,
  );
  const best = speeds.flatMap((rpm, column): BestValue[] => {
    const indices = values.map((_, row) => row * speeds.length + column);
    if (!base.has(rpm) || indices.some((index) => map.points[index] === undefined)) return [];
    // A cycle that does not repeat may be high by chance.
    const settled = indices.map((index) => (map.points[index]!.converged ? gains[index]! : -Infinity));
    const gain = Math.max(0, ...settled);
    const value = gain > 0 ? values[settled.indexOf(gain)] : present.value;
    return [{ rpm, value, gain, isAtLimit: value === values[0] || value === values.at(-1) }];
  });
  return { gains, best };
}
