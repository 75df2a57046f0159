/** What the page asks of a live simulation. */
import type { Model } from '../model/types';
import type { Grip } from './handRun';

export interface Edit {
  edit: number;
  model: Model;
  /** Off, cycles are computed only as they are played. */
  settle: boolean;
  keepGas: boolean;
}

export interface FrameRequest {
  /** A place in the cycle, from 0 to 1, to jump to first. */
  seek?: number;
  /** Simulated seconds to play. */
  advance: number;
  /** While a hand holds one of a rig's pistons. */
  grip?: Grip;
}

export type CrankCommand = 'start' | 'stop';
