import { create } from 'zustand';
import type { CycleFigures } from '../../analysis/run/cycleFigures';
import { pathThrough } from '../../model/path';
import { soundSpeedAt } from '../../model/sentWave';
import type { Model } from '../../model/types';
import type { CycleSpan } from '../../live/frame';
import type { CycleRecord, LiveStatus } from '../../live/report';
import { useDocument } from '../document';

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

export interface LiveState {
  playing: boolean;
  speed: number;
  /** Measured over the last second of playing. */
  speedReached?: number;
  /** Off, an edit's transient is played instead of skipped. */
  settleAfterEdits: boolean;

  /** Counts edits. The status is always that of the newest; figures and record may still be an earlier one's. */
  edit: number;
  status: LiveStatus;
  converged: boolean;
  cycles: number;
  failure?: string;
  figures?: CycleFigures;
  /** The figures from before the last edit or drag. */
  figuresBefore?: CycleFigures;

  span?: CycleSpan;
  record?: CycleRecord;
  /** The newest cycle's sources of sound, which do not wait for the charts. */
  heard?: { flows: NonNullable<CycleRecord['mouthFlows']>; seconds: number };
  /** By pipe id: the pressure above or below ambient, in Pa, at which the diverging colour scale ends. */
  amplitudes: Record<string, number>;
}

export const useLive = create<LiveState>(() => ({
  playing: !matchMedia('(prefers-reduced-motion: reduce)').matches,
  speed: usualSpeed(useDocument.getState().model),
  settleAfterEdits: true,
  edit: 0,
  status: 'settling',
  converged: false,
  cycles: 0,
  amplitudes: {},
}));

useDocument.subscribe(({ model, documentId }, before) => {
  const isOtherKind = !model.engine?.crank !== !before.model.engine?.crank;
  if (isOtherKind || (documentId !== before.documentId && !(model.engine && before.model.engine)))
    useLive.setState({ speed: usualSpeed(model) });
});
