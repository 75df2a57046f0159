import { CycleMeter } from '../analysis/run/cycleMeter';
import { stepUntil } from '../analysis/run/driver';
import type { Model } from '../model/types';
import type { FreeCrank } from '../solver/engine/freeCrank';
import { Simulation } from '../solver/simulation';
import type { SimulationState } from '../solver/state';
import { progressOf, type Checkpoint, type Clock } from './cycle';
import { CycleRecorder } from './cycleRecorder';
import type { CrankFrame, Frame } from './frame';
import type { CycleRecord } from './report';
import { Snapshot, SNAPSHOT_REACH } from './snapshot';
import { Tachometer } from './tachometer';

/** Recording costs as much as solving, and nobody reads figures faster than this. */
const RECORD_EVERY_MS = 150;

interface Moment {
  time: number;
  snapshot: Snapshot;
}

/** What goes on from one model to its edited successor. */
interface Carried {
  time: number;
  rewindPoint: Checkpoint;
  tachometer: Tachometer;
  recordedAt: number;
}

/** One model with a free crank, stepped only as far as it is played. Its methods throw `SolverError`. */
export class FreeEngine {
  /** The last whole cycle recorded, until someone takes it. */
  record: CycleRecord | undefined;
  isAtCycleStart = false;
  private readonly simulation: Simulation;
  private readonly crank: FreeCrank;
  private readonly meter: CycleMeter;
  private readonly carried: Carried;
  private recorder: CycleRecorder | undefined;
  /** The steps on either side of the playhead. */
  private before: Moment;
  private after: Moment;

  constructor(
    readonly model: Model,
    state: SimulationState,
    private readonly clock: Clock,
    carried?: Carried,
  ) {
    const simulation = (this.simulation = new Simulation(model, { state }));
    this.crank = simulation.crank as FreeCrank;
    this.meter = new CycleMeter(simulation);
    simulation.recorders.push(this.meter, { record: () => this.afterStep() });
    this.carried = carried ?? {
      time: state.time,
      rewindPoint: { progress: 0, state },
      tachometer: new Tachometer(this.crank.rpm),
      recordedAt: -Infinity,
    };
    [this.before, this.after] = [0, 1].map(() => ({ time: state.time, snapshot: new Snapshot(simulation) }));
    this.resume();
  }

  get isStalled(): boolean {
    return this.crank.rpm === 0;
  }

  /** Keeps the gas and the speed, unless the edit is of the starting speed. */
  edited(model: Model): FreeEngine {
    const next = new FreeEngine(model, this.simulation.saveState(), this.clock, this.carried);
    if (model.engine!.rpm !== this.model.engine!.rpm) next.throwTo(model.engine!.rpm);
    return next;
  }

  /** Without a starter, an engine at rest is push-started. */
  start(): void {
    const { crank, model } = this;
    crank.ignitionOn = true;
    crank.starterOn = model.engine!.crank!.starter !== undefined;
    if (!this.isStalled) return;
    this.leakDown();
    this.throwTo(crank.starterOn ? 0 : model.engine!.rpm);
  }

  stop(): void {
    this.crank.ignitionOn = this.crank.starterOn = false;
  }

  /** A standing cylinder loses its pressure past the rings, which the solver's sealed one cannot. */
  private leakDown(): void {
    const { cylinders, ambient } = this.simulation;
    for (const { chamber, combustion, angle } of cylinders) {
      chamber.fill(chamber.volume, ambient.pressure, ambient.temperature, chamber.fractions);
      combustion?.resume(angle, chamber, 0);
    }
  }

  private throwTo(rpm: number): void {
    this.crank.setSpeed(rpm);
    this.carried.tachometer.reset(rpm);
    const state = this.simulation.saveState();
    this.restore(state);
    this.carried.rewindPoint = { progress: progressOf(this.simulation), state };
  }

  private restore(state: SimulationState): void {
    const { ignitionOn, starterOn } = this.crank;
    this.simulation.restore(state);
    Object.assign(this.crank, { ignitionOn, starterOn });
    this.meter.restart(this.simulation);
    this.carried.time = state.time;
    this.resume();
  }

  private resume(): void {
    this.recorder = undefined;
    this.isAtCycleStart = this.simulation.angle === 0;
    this.takeSnapshot();
    this.takeSnapshot();
  }

  private takeSnapshot(): void {
    [this.before, this.after] = [this.after, this.before];
    const progress = progressOf(this.simulation);
    this.after.time = this.simulation.time;
    this.after.snapshot.take(progress);
    if (this.before.snapshot.progress > progress) this.before.snapshot.progress = 0;
  }

  /** Call it before a step is taken, so that a new cycle can be rewound to and recorded. */
  private enterCycleIfDue(): void {
    const { simulation, carried } = this;
    if (!this.isAtCycleStart) return;
    this.isAtCycleStart = false;
    carried.rewindPoint = { progress: 0, state: simulation.saveState() };
    if (this.clock() - carried.recordedAt < RECORD_EVERY_MS) return;
    carried.recordedAt = this.clock();
    this.recorder = new CycleRecorder(simulation);
  }

  private afterStep(): void {
    const { simulation } = this;
    this.carried.tachometer.add(this.crank, simulation.lastStep.dt);
    this.recorder?.record();
    this.isAtCycleStart = simulation.cycleEnded;
    if (!simulation.cycleEnded || !this.recorder) return;
    this.record = this.recorder.finish(this.meter.figures);
    this.recorder = undefined;
  }

  /** Steps until `isThere`, or until it is late. Steps for which `isNear` holds, and the last, leave a snapshot. */
  private stepTo(isThere: () => boolean, isNear: () => boolean, deadline: number): boolean {
    const { simulation } = this;
    const isDone = (): boolean => {
      if (isNear()) this.takeSnapshot();
      if (isThere()) return true;
      this.enterCycleIfDue();
      return false;
    };
    this.enterCycleIfDue();
    const hasArrived = stepUntil(simulation, isDone, () => this.clock() >= deadline);
    if (this.after.time !== simulation.time) this.takeSnapshot();
    return hasArrived;
  }

  /** Plays up to `seconds`, less if it is late or `toCycleEnd` stops it. Returns the seconds that it left unplayed. */
  play(seconds: number, deadline: number, toCycleEnd: boolean): number {
    const { simulation, carried } = this;
    const goal = carried.time + seconds;
    const isThere = (): boolean => simulation.time >= goal || (toCycleEnd && simulation.cycleEnded);
    const isNear = (): boolean => goal - simulation.time < SNAPSHOT_REACH * simulation.lastStep.dt;
    if (simulation.time < goal) this.stepTo(isThere, isNear, deadline);
    carried.time = Math.min(goal, simulation.time);
    return goal - carried.time;
  }

  /** Goes to a place in the present cycle, backwards by running the cycle again. Returns false if it needs more time. */
  seek(progress: number, deadline: number): boolean {
    if (this.isStalled) return true;
    const { rewindPoint } = this.carried;
    if (progress < this.before.snapshot.progress) this.restore(rewindPoint.state);
    const isThere = (): boolean => this.after.snapshot.progress >= progress || this.isStalled;
    if (!isThere() && !this.stepTo(isThere, () => true, deadline)) return false;
    const { before, after } = this;
    const share = shareBetween(progress, before.snapshot.progress, after.snapshot.progress);
    this.carried.time = before.time + share * (after.time - before.time);
    return true;
  }

  frame(): Frame {
    const { before, after, crank } = this;
    const { time, tachometer } = this.carried;
    const [from, to] = [before.snapshot.progress, after.snapshot.progress];
    const progress = from + shareBetween(time, before.time, after.time) * (to - from);
    // The span is that of the starting speed: the present one has none while the crank stands still.
    const span = { degrees: crank.cycleDegrees, seconds: crank.cycleDegrees / (6 * this.model.engine!.rpm) };
    const reading = { ...tachometer.read(crank), state: this.state() };
    return { ...before.snapshot.blend(after.snapshot, progress, time), span, crank: reading };
  }

  private state(): CrankFrame['state'] {
    const { starterOn, ignitionOn } = this.crank;
    if (starterOn && !this.isAboveStarter) return this.carried.tachometer.isStuck ? 'jammed' : 'cranking';
    if (this.isStalled) return ignitionOn ? 'stalled' : 'off';
    if (!ignitionOn || !this.model.engine!.combustion) return 'coasting';
    return this.carried.tachometer.isLimiting ? 'limiting' : 'running';
  }

  private get isAboveStarter(): boolean {
    return this.crank.rpm > (this.model.engine!.crank!.starter?.rpm ?? -1);
  }
}

function shareBetween(value: number, from: number, to: number): number {
  return to > from ? Math.max(0, Math.min(1, (value - from) / (to - from))) : 1;
}
