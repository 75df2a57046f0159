import type { Model } from '../model/types';
import type { Checkpoint, Clock } from './cycle';
import type { Frame } from './frame';
import { HandRun } from './handRun';
import { Player, type Playhead } from './player';
import type { FrameRequest } from './requests';

type State =
  /** No frame has been asked for, and a drag passes many edits that never get one. */
  | { name: 'unseen'; checkpoints: Checkpoint[]; loops: boolean }
  | { name: 'replaying'; player: Player }
  /** From a hand's first touch on a piston until the next seek. */
  | { name: 'byHand'; player: Player; handRun: HandRun };

/** Makes the frames of one edit. */
export class Playback {
  private state: State;

  /** Without checkpoints it starts cold. */
  constructor(
    private readonly model: Model,
    checkpoints: Checkpoint[],
    private readonly playhead: Playhead,
    private readonly clock: Clock,
  ) {
    this.state = { name: 'unseen', checkpoints, loops: false };
  }

  /** Cycles played to their end. */
  get laps(): number {
    return this.state.name === 'unseen' ? 0 : this.state.player.laps;
  }

  /** Changes over to a newly computed cycle. Unless it loops, it runs on into the next. */
  replay(checkpoints: Checkpoint[], loops: boolean): void {
    if (this.state.name === 'unseen') this.state = { name: 'unseen', checkpoints, loops };
    else this.state.player.replay(checkpoints, loops);
  }

  /** What the next edit's playback starts from. */
  handOver(): Checkpoint[] {
    return this.state.name === 'unseen' ? this.state.checkpoints : this.state.player.handOver();
  }

  /** Takes about `milliseconds` at most. Throws `SolverError`. */
  frame({ seek, advance, grip }: FrameRequest, milliseconds: number): Frame | 'seeking' {
    const player = this.player();
    if (seek !== undefined) {
      player.seek(seek);
      this.state = { name: 'replaying', player };
    }
    if (grip && this.state.name !== 'byHand') {
      this.state = { name: 'byHand', player, handRun: new HandRun(player, this.playhead, this.clock) };
    }
    const deadline = this.clock() + milliseconds;
    return this.state.name === 'byHand'
      ? this.state.handRun.frame(advance, grip, deadline)
      : player.frame(advance, deadline);
  }

  private player(): Player {
    if (this.state.name !== 'unseen') return this.state.player;
    const { checkpoints, loops } = this.state;
    const player = new Player(this.model, this.playhead, this.clock);
    if (checkpoints.length > 0) player.replay(checkpoints, loops);
    this.state = { name: 'replaying', player };
    return player;
  }
}
