/**
 * The live worker's logic for a free crank, whose cycles need not repeat or even end. Nothing is computed ahead or
 * replayed, except a short warm-up at the starting speed, which gives the charts their first cycle.
 */
import { SolverError } from '../solver/solverError';
import type { Clock } from './cycle';
import type { Frame } from './frame';
import { FreeEngine } from './freeEngine';
import type { Edit, FrameRequest } from './liveSimulation';
import type { CycleRecord, Report } from './report';
import { Runner } from './runner';

export type CrankCommand = 'start' | 'stop';

const WARM_UP_CYCLES = 6;
/** An edit waits this long for the cycle to end, so that a drag leaves whole cycles to measure and to hear. */
const LONGEST_WAIT_MS = 120;

export class FreeRun {
  private newest: Edit | undefined;
  /** The number of the edit that the engine runs. */
  private running = 0;
  private waitingSince: number | undefined;
  private warmUp: Runner | undefined;
  private engine: FreeEngine | undefined;
  private seekTarget: number | undefined;
  private commandDue: CrankCommand | undefined;
  private report: Report | undefined;
  private wasStalled = false;
  private hasFailed = false;

  constructor(private readonly clock: Clock) {}

  load(edit: Edit): void {
    this.newest = edit;
    this.hasFailed = false;
    this.warmUp = undefined;
    if (!edit.keepGas) this.engine = this.seekTarget = this.commandDue = undefined;
    this.waitingSince = this.engine && (this.waitingSince ?? this.clock());
  }

  /** Takes effect with the next frame. */
  command(command: CrankCommand): void {
    this.commandDue = command;
  }

  get hasWork(): boolean {
    return this.newest !== undefined && !this.engine && !this.hasFailed;
  }

  work(milliseconds: number): void {
    if (!this.hasWork) return;
    this.guarded(({ model, edit }) => {
      const held = { ...model, engine: { ...model.engine!, crank: undefined } };
      const warmUp = (this.warmUp ??= new Runner(held, undefined, this.clock));
      const cycle = warmUp.run(this.clock() + milliseconds, warmUp.cycles === WARM_UP_CYCLES - 1);
      if (!cycle) return;
      this.engine = new FreeEngine(model, warmUp.saveState(), this.clock);
      this.running = edit;
      this.publish({ ...cycle.record, model });
    });
  }

  takeReport(): Report | undefined {
    const { report } = this;
    this.report = undefined;
    return report;
  }

  /** Takes about `milliseconds` at most. After `seeking`, ask again. There is no frame until the warm-up is over. */
  frame({ seek, advance }: FrameRequest, milliseconds: number): Frame | 'seeking' | undefined {
    const deadline = this.clock() + milliseconds;
    this.seekTarget = seek ?? this.seekTarget;
    return this.guarded((newest) => {
      if (!this.engine) return undefined;
      if (this.commandDue) this.engine[this.commandDue]();
      this.commandDue = undefined;
      if (this.seekTarget !== undefined && !this.engine.seek(this.seekTarget, deadline)) return 'seeking';
      this.seekTarget = undefined;

      const since = this.waitingSince;
      const unplayed = this.engine.play(advance, deadline, since !== undefined);
      if (this.engine.record || this.engine.isStalled !== this.wasStalled) this.publish(this.engine.record);
      const hasCycleEnded = this.engine.isAtCycleStart;
      if (since !== undefined && (hasCycleEnded || advance === 0 || this.clock() - since >= LONGEST_WAIT_MS)) {
        this.engine = this.engine.edited(newest.model);
        this.running = newest.edit;
        this.waitingSince = undefined;
        this.engine.play(unplayed, deadline, false);
        this.publish(this.engine.record ?? this.report?.record);
      }
      return this.engine.frame();
    });
  }

  private publish(record: CycleRecord | undefined): void {
    const engine = this.engine!;
    engine.record = undefined;
    this.wasStalled = engine.isStalled;
    const status = engine.isStalled ? 'stalled' : 'free';
    this.report = { edit: this.running, status, converged: false, cycles: 0, record };
  }

  private guarded<T>(action: (newest: Edit) => T): T | undefined {
    if (!this.newest) return undefined;
    try {
      return action(this.newest);
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      this.hasFailed = true;
      this.engine = this.warmUp = undefined;
      this.report = { edit: this.newest.edit, status: 'failed', converged: false, cycles: 0, failure: error.message };
      return undefined;
    }
  }
}
