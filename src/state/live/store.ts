import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { CycleFigures } from '../../analysis/run/cycleFigures';
import type { CycleSpan } from '../../live/frame';
import type { CycleRecord, LiveStatus } from '../../live/report';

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
  /** Those of the newest cycle, which do not wait for the charts. */
  warnings: string[];
  /** The figures from before the last edit or drag. */
  figuresBefore?: CycleFigures;

  span?: CycleSpan;
  record?: CycleRecord;
  /** The newest cycle's sources of sound, which do not wait for the charts. */
  heard?: { flows: NonNullable<CycleRecord['mouthFlows']>; seconds: number };
  /** By pipe id: the pressure above or below its side's own, in Pa, at which the diverging colour scale ends. */
  amplitudes: Record<string, number>;
  /** Counts the times that all scales have been fitted afresh: to another document, or at the user's word. */
  fit: number;
  /** Scales follow a document until it has settled and is edited. Then they hold still, so that the edit shows. */
  holdsScales: boolean;
}

export type LiveStore = UseBoundStore<StoreApi<LiveState>>;

export function createLiveStore(playback: Pick<LiveState, 'playing' | 'speed'>): LiveStore {
  return create<LiveState>(() => ({
    ...playback,
    settleAfterEdits: true,
    edit: 0,
    status: 'settling',
    converged: false,
    cycles: 0,
    warnings: [],
    amplitudes: {},
    fit: 0,
    holdsScales: false,
  }));
}
