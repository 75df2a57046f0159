/**
 * The live worker's logic. A `Runner` computes whole cycles flat out, for figures and charts, and a `Player` replays the
 * newest of them at the speed of the picture.
 *
 * After an edit the runner starts from the gas it had, which settles soonest. Once that is shown, a second run starts
 * cold and converges tightly, out of sight. Its last cycle is the final result, which thus depends on the model alone:
 * whoever opens the link sees the same digits.
 */
import type { Model } from '../model/types';
import { SolverError } from '../solver/solverError';
import type { SimulationState } from '../solver/state';
import type { Checkpoint, Clock } from './cycle';
import type { Frame } from './frame';
import { HandRun, type Grip } from './handRun';
import { Player, type Playhead } from './player';
import type { LiveStatus, Report } from './report';
import { Runner, type RecordedCycle } from './runner';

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

/** A newer edit waits at most this long for the cycle in progress, so that a drag cannot starve the results. */
const LONGEST_WAIT_MS = 500;

/** The work on one edit. */
interface Job {
  edit: Edit;
  runner: Runner;
  status: LiveStatus;
  /** Cycles run until the status was decided. */
  cycles: number;
}

export class LiveSimulation {
  private readonly playhead: Playhead = { progress: 0, time: 0 };
  private newest: Edit | undefined;
  private settle = true;
  private job: Job | undefined;
  /** The newest edit has no job yet. */
  private isWaiting = false;
  /** With settling off: the picture has reached a cycle that has not been computed. */
  private isCycleDue = false;
  /** The gas at the end of the last cycle shown. */
  private gas: SimulationState | undefined;
  private player: Player | undefined;
  /** Takes the player's place from a hand's first touch until the next seek or edit. */
  private handRun: HandRun | undefined;
  /** What the next player starts from. Players are made only when a frame is wanted. */
  private handedOver: Checkpoint[] = [];
  private loops = false;
  private isStopped = true;
  private isColdOnly = false;
  private report: Report | undefined;

  constructor(private readonly clock: Clock) {}

  load(edit: Edit): void {
    const keepsGas = edit.keepGas && !this.isStopped && !!edit.model.engine && !!this.newest?.model.engine;
    this.handedOver = keepsGas ? (this.player?.handOver() ?? this.handedOver) : [];
    this.newest = edit;
    this.settle = edit.settle;
    this.player = this.handRun = undefined;
    this.loops = this.isStopped = false;
    this.isColdOnly = !keepsGas;
    this.isWaiting = true;
    this.isCycleDue = !keepsGas;
    if (!keepsGas || !edit.settle) this.job = undefined;
    if (!keepsGas) this.gas = undefined;
    else if (!edit.settle) this.gas = this.handedOver.at(-1)?.state;
  }

  setSettle(settle: boolean): void {
    this.settle = settle;
  }

  get hasWork(): boolean {
    if (this.isStopped || (!this.job && !this.isWaiting)) return false;
    return this.settle || this.isCycleDue || (!this.isWaiting && this.isConverging);
  }

  private get isConverging(): boolean {
    return this.job?.status === 'settled' || this.job?.status === 'unsettled';
  }

  /** Works for about `milliseconds`, or until there is something to report. */
  work(milliseconds: number): void {
    const deadline = this.clock() + milliseconds;
    this.guarded(() => {
      do {
        const job = this.currentJob();
        if (!job) return;
        const cycle = job.runner.run(deadline, !this.isConverging || job.runner.hasConverged);
        if (cycle) return this.publish(job, cycle);
      } while (this.clock() < deadline);
    });
  }

  /** What has happened since the last call, if anything. */
  takeReport(): Report | undefined {
    const { report } = this;
    this.report = undefined;
    return report;
  }

  /** Takes about `milliseconds` at most. After `seeking`, ask again. A stopped simulation has no frame. */
  frame({ seek, advance, grip }: FrameRequest, milliseconds: number): Frame | 'seeking' | undefined {
    const frame = this.guarded(() => {
      if (this.isStopped || !this.newest) return undefined;
      if (!this.player) {
        this.player = new Player(this.newest.model, this.playhead, this.clock);
        if (this.handedOver.length > 0) this.player.replay(this.handedOver, this.loops);
      }
      const { player } = this;
      const { laps } = player;
      if (seek !== undefined) {
        player.seek(seek);
        this.handRun = undefined;
      }
      if (grip) this.handRun ??= new HandRun(player, this.playhead, this.clock);
      if (this.handRun) return this.handRun.frame(advance, grip, this.clock() + milliseconds);
      const answer = player.frame(advance, this.clock() + milliseconds);
      this.isCycleDue ||= player.laps > laps;
      return answer;
    });
    return frame ?? (this.isStopped ? undefined : 'seeking');
  }

  private currentJob(): Job | undefined {
    const { job, newest } = this;
    const isOwedACycle = job !== undefined && job.cycles === 0 && job.runner.spent < LONGEST_WAIT_MS;
    if (this.isWaiting && newest && !isOwedACycle) {
      this.isWaiting = false;
      this.job = {
        edit: newest,
        runner: new Runner(newest.model, this.gas, this.clock),
        status: 'settling',
        cycles: 0,
      };
    }
    return this.job;
  }

  private publish(job: Job, { record, checkpoints }: RecordedCycle): void {
    const { runner } = job;
    const converged = runner.isCold && runner.hasConverged && (this.isConverging || !job.edit.model.engine);
    if (!this.isConverging) job.cycles = runner.cycles;
    if (runner.isSettled) job.status = 'settled';
    else if (runner.isOutOfCycles) job.status = 'unsettled';
    else job.status = this.settle ? 'settling' : 'transient';
    const isFirstCycle = runner.isCold && runner.cycles === 1 && !this.isConverging;
    this.report = { edit: job.edit.edit, status: job.status, converged, cycles: job.cycles, record, isFirstCycle };

    this.gas = runner.saveState();
    this.isCycleDue = false;
    this.handedOver = checkpoints;
    this.loops = job.status === 'settled' && !this.isWaiting;
    this.player?.replay(checkpoints, this.loops);
    if (converged) this.job = undefined;
    else if (this.isConverging && !runner.isCold) job.runner = new Runner(job.edit.model, undefined, this.clock);
  }

  /** The kept gas may be what the solver cannot take, so only a cold start's failure is the model's. */
  private guarded<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SolverError) || !this.newest) throw error;
      if (!this.isColdOnly) {
        this.load({ ...this.newest, settle: this.settle, keepGas: false });
        return undefined;
      }
      this.isStopped = true;
      this.job = this.player = undefined;
      this.report = { edit: this.newest.edit, status: 'failed', converged: false, cycles: 0, failure: error.message };
      return undefined;
    }
  }
}
