import { pathThrough } from '../../model/path';
import { soundSpeedAt } from '../../model/sentWave';
import type { Model } from '../../model/types';

/** Simulated seconds a second. */
export const SPEEDS = [2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1].map((slowdown) => 1 / slowdown);

/** Seconds on screen in which sound should cross a rig, and that its whole run may take. */
const ON_SCREEN = { crossing: 3, run: 30 };

/** An engine's usual speed, or the listed one at which a rig's waves are easy to follow. */
export function usualSpeed(model: Model): number {
  // In slow motion a free crank would take minutes to rev.
  if (model.duration === undefined) return model.engine?.crank ? 1 : 1 / 200;
  const crossing = Math.min(model.duration, pathThrough(model).length / soundSpeedAt(model));
  const wanted = Math.max(crossing / ON_SCREEN.crossing, model.duration / ON_SCREEN.run);
  const miss = (speed: number): number => Math.abs(Math.log(speed / wanted));
  return SPEEDS.reduce((best, speed) => (miss(speed) < miss(best) ? speed : best));
}
