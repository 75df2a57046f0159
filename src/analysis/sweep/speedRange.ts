import { rounded } from '../../model/arithmetic';
import { LIMITS } from '../../model/limits';
import { failure, success, type Result } from '../../model/result';
import type { EngineSpec, ModelDocument } from '../../model/types';
import { rangeValues } from './range';

export interface SpeedRange {
  from: number;
  to: number;
}

/** A curve has about this many, or fewer if that makes them rounder. */
export const CURVE_POINTS = 25;
const SLOWEST = 10;
const ROUND_STEPS = [1, 2, 5, 10, 20, 25, 50, 100, 150, 200, 250, 300, 400, 500, 600, 750, 1000, 1250];

// Where engines end. These are rules of thumb for a first view, chosen and not measured.
/** Mean piston speeds in m/s, for a four-stroke with one intake valve and for any other engine. */
const FASTEST_PISTON = { oneValve: 19, others: 23 };
/** The mean speed of the gas through the intake valves' heads, in m/s. */
const FASTEST_GAS = 85;
/** Small engines never reach those piston speeds: they end near this over the root of their stroke. */
const SMALL_ENGINE_SPEED = 2750;
/** An engine from the form ends within this multiple of the speed that it was tuned for. */
const PAST_TUNED_SPEED = 1.35;
/** The range goes this far past the present speed, or the fastest measured one. */
const HEADROOM = 1.1;

function highestSpeed(engine: EngineSpec): number {
  const { bore, stroke } = engine;
  let piston = FASTEST_PISTON.others;
  if (engine.strokes === 4) {
    const { count = 1, diameter } = engine.intake;
    piston = Math.min(count === 1 ? FASTEST_PISTON.oneValve : piston, FASTEST_GAS * count * (diameter / bore) ** 2);
  }
  return Math.min((30 * piston) / stroke, SMALL_ENGINE_SPEED / Math.sqrt(stroke));
}

/** The finest that covers the range with no more than a curve's points. */
function roundStep({ from, to }: SpeedRange): number {
  return ROUND_STEPS.find((step) => to - from <= step * (CURVE_POINTS - 1)) ?? ROUND_STEPS.at(-1)!;
}

/** The speeds worth a curve for this engine: round numbers that take in its present speed and its dyno runs. */
export function usualSpeedRange(engine: EngineSpec, { measurements, form }: Partial<ModelDocument> = {}): SpeedRange {
  const { rpm } = engine;
  const ends = (measurements?.runs ?? []).flatMap(({ rows }) => [rows[0][0], rows[rows.length - 1][0]]);
  const tunedFor = typeof form?.rpm === 'number' ? form.rpm : Infinity;
  const likely = Math.min(highestSpeed(engine), PAST_TUNED_SPEED * tunedFor);
  const reach = Math.max(HEADROOM * rpm, ends.length > 0 ? HEADROOM * Math.max(...ends) : likely);
  const top = Math.min(LIMITS.rpm, Math.max(SLOWEST + CURVE_POINTS, rounded(reach, 2)));
  const bottom = Math.min(rpm, top / 4, ...ends);
  const grain = bottom >= 1000 ? 500 : bottom >= 100 ? 100 : 10;
  const from = Math.max(SLOWEST, grain * Math.floor(bottom / grain));
  const step = roundStep({ from, to: top });
  return { from, to: Math.min(LIMITS.rpm, from + step * Math.ceil((top - from) / step)) };
}

/** Both ends, and round speeds between them. */
export function curveSpeeds(range: SpeedRange): number[] {
  const { from, to } = range;
  const step = roundStep(range);
  const grain = step % 50 === 0 ? 50 : step;
  const inner = rangeValues({ from: grain * Math.round(from / grain) + step, to: to - step / 3, step });
  return [from, ...inner, to];
}

export function checkSpeedRange(range: SpeedRange, leastWidth: number): Result<SpeedRange> {
  const { from, to } = range;
  if (!(from >= SLOWEST && to <= LIMITS.rpm))
    return failure(`Speeds must be between ${SLOWEST} and ${LIMITS.rpm} rpm.`);
  if (to - from >= leastWidth) return success(range);
  return failure(
    leastWidth > 0
      ? `The highest speed must be at least ${leastWidth} rpm above the lowest.`
      : 'The highest speed must not be below the lowest.',
  );
}
