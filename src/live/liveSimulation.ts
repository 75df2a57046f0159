/**
 * The live simulation of a rig, or of an engine held at its speed. A `CycleJob` computes whole cycles flat out, for
 * figures and charts, and a `Playback` replays the newest of them at the speed of the picture.
 */
import { SolverError } from '../solver/solverError';
import type { SimulationState } from '../solver/state';
import type { Clock } from './cycle';
import { CycleJob, type FinishedCycle } from './cycleJob';
import type { Frame } from './frame';
import { Playback } from './playback';
import type { Playhead } from './player';
import { failureReport } from './failure';
import type { Report } from './report';
import type { Edit, FrameRequest } from './requests';

/** How far the work on the newest edit has got. */
type Stage =
  /** It has no job yet. An earlier edit's job may still be finishing its first cycle. */
  { name: 'queued'; job?: CycleJob } | { name: 'computing'; job: CycleJob } | { name: 'done'; job?: never };

/** The newest edit. */
interface Current {
  edit: Edit;
  /** A warm start takes over the gas of the edit before. */
  start: 'cold' | 'warm';
  stage: Stage;
  playback: Playback;
  /** What the next job starts from: the gas at the end of the last cycle shown. */
  gas: SimulationState | undefined;
  /** The picture has reached a cycle that has not been computed. */
  isCycleDue: boolean;
}

export class LiveSimulation {
  private readonly playhead: Playhead = { progress: 0, time: 0 };
  /** There is none before the first edit, or after a failure. */
  private current: Current | undefined;
  /** Off, cycles are computed only as they are played. */
  private settle = true;
  private report: Report | undefined;

  constructor(private readonly clock: Clock) {}

  load(edit: Edit): void {
    const last = this.current;
    const isWarm = edit.keepGas && edit.model.engine && last?.edit.model.engine;
    this.settle = edit.settle;
    this.current = isWarm ? this.warmStart(edit, last) : this.coldStart(edit);
  }

  setSettle(settle: boolean): void {
    this.settle = settle;
  }

  get hasWork(): boolean {
    if (!this.current || this.current.stage.name === 'done') return false;
    const { stage, isCycleDue } = this.current;
    return this.settle || isCycleDue || (stage.name === 'computing' && stage.job.phase === 'converging');
  }

  /** Works for about `milliseconds`, or until there is something to report. */
  work(milliseconds: number): void {
    const deadline = this.clock() + milliseconds;
    this.guarded((current) => {
      do {
        const job = this.jobToRun(current);
        if (!job) return;
        const cycle = job.run(deadline, this.settle);
        if (cycle) return this.publish(current, cycle);
      } while (this.clock() < deadline);
    });
  }

  /** What has happened since the last call, if anything. */
  takeReport(): Report | undefined {
    const { report } = this;
    this.report = undefined;
    return report;
  }

  /** Takes about `milliseconds` at most. After `seeking`, ask again. A failed simulation has no frame. */
  frame(request: FrameRequest, milliseconds: number): Frame | 'seeking' | undefined {
    const frame = this.guarded((current) => {
      const { laps } = current.playback;
      const answer = current.playback.frame(request, milliseconds);
      current.isCycleDue ||= current.playback.laps > laps;
      return answer;
    });
    return frame ?? (this.current && 'seeking');
  }

  private coldStart(edit: Edit): Current {
    const playback = new Playback(edit.model, [], this.playhead, this.clock);
    return { edit, start: 'cold', stage: { name: 'queued' }, playback, gas: undefined, isCycleDue: true };
  }

  /** With settling off, the cycles go on from the gas in the picture, so that the edit's transient is the one seen. */
  private warmStart(edit: Edit, last: Current): Current {
    const checkpoints = last.playback.handOver();
    return {
      edit,
      start: 'warm',
      stage: { name: 'queued', job: edit.settle ? last.stage.job : undefined },
      playback: new Playback(edit.model, checkpoints, this.playhead, this.clock),
      gas: edit.settle ? last.gas : checkpoints.at(-1)?.state,
      isCycleDue: false,
    };
  }

  private jobToRun(current: Current): CycleJob | undefined {
    if (current.stage.name === 'queued' && !current.stage.job?.isOwedACycle) {
      current.stage = { name: 'computing', job: new CycleJob(current.edit, current.gas, this.clock) };
    }
    return current.stage.job;
  }

  private publish(current: Current, { report, checkpoints, gas }: FinishedCycle): void {
    const isNewest = current.stage.name === 'computing';
    this.report = report;
    current.gas = gas;
    current.isCycleDue = false;
    current.playback.replay(checkpoints, isNewest && report.status === 'settled');
    if (report.converged) current.stage = { name: isNewest ? 'done' : 'queued' };
  }

  /** The kept gas may be what the solver cannot take, so only a cold start's failure is the model's. */
  private guarded<T>(action: (current: Current) => T): T | undefined {
    const { current } = this;
    if (!current) return undefined;
    try {
      return action(current);
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      if (current.start === 'warm') {
        this.current = this.coldStart(current.edit);
      } else {
        this.current = undefined;
        this.report = failureReport(current.edit, error);
      }
      return undefined;
    }
  }
}
