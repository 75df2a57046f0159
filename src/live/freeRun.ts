/**
 * The live simulation of a free crank, whose cycles need not repeat or even end. Nothing is computed ahead or
 * replayed, except a short warm-up at the starting speed, which gives the charts their first cycle.
 */
import { SolverError } from '../solver/solverError';
import type { Clock } from './cycle';
import { failureReport } from './failure';
import type { Frame } from './frame';
import { FreeEngine } from './freeEngine';
import type { CycleRecord, Report } from './report';
import type { CrankCommand, Edit, FrameRequest } from './requests';
import { Runner } from './runner';

const WARM_UP_CYCLES = 6;
/** An edit waits this long for the cycle to end, so that a drag leaves whole cycles to measure and to hear. */
const LONGEST_WAIT_MS = 120;

interface Turning {
  name: 'turning';
  /** The edit that the engine runs. */
  edit: Edit;
  engine: FreeEngine;
  /** A newer edit, which takes over at the cycle's end. */
  queued?: { edit: Edit; since: number };
}

/** It is `stopped` before the first edit, and after a failure. */
type State = { name: 'stopped' } | { name: 'warmingUp'; edit: Edit; runner?: Runner } | Turning;

export class FreeRun {
  private state: State = { name: 'stopped' };
  /** What the page has asked for and the engine has yet to do. */
  private due: { seek?: number; command?: CrankCommand } = {};
  private report: Report | undefined;
  private lastStatus: 'free' | 'stalled' = 'free';

  constructor(private readonly clock: Clock) {}

  load(edit: Edit): void {
    const { state } = this;
    if (!edit.keepGas) this.due = {};
    if (edit.keepGas && state.name === 'turning') state.queued = { edit, since: state.queued?.since ?? this.clock() };
    else this.state = { name: 'warmingUp', edit };
  }

  /** Takes effect with the next frame. */
  command(command: CrankCommand): void {
    this.due.command = command;
  }

  get hasWork(): boolean {
    return this.state.name === 'warmingUp';
  }

  work(milliseconds: number): void {
    const { state } = this;
    if (state.name !== 'warmingUp') return;
    const { edit } = state;
    const { model } = edit;
    this.guarded(edit, () => {
      const held = { ...model, engine: { ...model.engine!, crank: undefined } };
      const runner = (state.runner ??= new Runner(held, undefined, this.clock));
      const cycle = runner.run(this.clock() + milliseconds, runner.cycles === WARM_UP_CYCLES - 1);
      if (!cycle) return;
      this.state = { name: 'turning', edit, engine: new FreeEngine(model, runner.saveState(), this.clock) };
      this.publish(this.state, { ...cycle.record, model });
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
    const { state, due } = this;
    due.seek = seek ?? due.seek;
    if (state.name !== 'turning') return undefined;
    return this.guarded(state.queued?.edit ?? state.edit, () => {
      if (due.command) state.engine[due.command]();
      due.command = undefined;
      if (due.seek !== undefined && !state.engine.seek(due.seek, deadline)) return 'seeking';
      due.seek = undefined;
      return this.play(state, advance, deadline);
    });
  }

  private play(state: Turning, seconds: number, deadline: number): Frame {
    const { engine, queued } = state;
    const unplayed = engine.play(seconds, deadline, queued !== undefined);
    if (engine.record || statusOf(engine) !== this.lastStatus) this.publish(state, engine.record);
    const isEditDue =
      queued && (engine.isAtCycleStart || seconds === 0 || this.clock() - queued.since >= LONGEST_WAIT_MS);
    if (!isEditDue) return engine.frame();

    const next: Turning = { name: 'turning', edit: queued.edit, engine: engine.edited(queued.edit.model) };
    this.state = next;
    next.engine.play(unplayed, deadline, false);
    this.publish(next, next.engine.record ?? this.report?.record);
    return next.engine.frame();
  }

  private publish({ edit, engine }: Turning, record: CycleRecord | undefined): void {
    engine.record = undefined;
    this.lastStatus = statusOf(engine);
    this.report = { edit: edit.edit, status: this.lastStatus, converged: false, cycles: 0, record };
  }

  private guarded<T>(newest: Edit, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      this.state = { name: 'stopped' };
      this.report = failureReport(newest, error);
      return undefined;
    }
  }
}

function statusOf(engine: FreeEngine): 'free' | 'stalled' {
  return engine.isStalled ? 'stalled' : 'free';
}
