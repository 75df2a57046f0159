/** When a Wiebe burn starts and how long it lasts, at a given speed. */
import { curveAt } from './table';
import type { CombustionSpec, EngineSpec } from './types';

/** Turbulence grows almost with speed, so four times the speed takes only 1.6 times the angle [Heywood 1988, §9.3]. */
const DURATION_EXPONENT = 1 / 3;
/** Best torque comes with half the charge burnt this long after TDC [Heywood 1988, §9.2]. */
const BEST_HALF_BURNT = 8;
/** Slower than this share of its reference, as while cranking, the flame no longer follows the turbulence. */
const SLOWEST_SHARE = 0.05;

export function meanPistonSpeed({ stroke }: Pick<EngineSpec, 'stroke'>, rpm: number): number {
  return (stroke * rpm) / 30;
}

/** In crank degrees. */
export function burnDuration(engine: EngineSpec, { duration, atPistonSpeed }: CombustionSpec, rpm: number): number {
  if (atPistonSpeed === undefined) return duration;
  const share = Math.max(SLOWEST_SHARE, meanPistonSpeed(engine, rpm) / atPistonSpeed);
  // It must be over within one revolution of a four-stroke, and one stroke of a two-stroke.
  return Math.min(90 * engine.strokes, duration * share ** DURATION_EXPONENT);
}

/** The crank angle at which the burn starts: as given, or else for best torque. */
export function sparkAngle(engine: EngineSpec, combustion: CombustionSpec, rpm: number): number {
  const { start, a, m } = combustion;
  if (start !== undefined) return curveAt(start, rpm);
  return BEST_HALF_BURNT - burnDuration(engine, combustion, rpm) * Math.min(1, (Math.LN2 / a) ** (1 / (m + 1)));
}
