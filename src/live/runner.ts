import { CycleMeter, MOST_CYCLES_TO_SETTLE } from '../analysis/run/cycleMeter';
import { runSizeProblems } from '../analysis/run/runSize';
import { mostSteps } from '../analysis/run/stepping';
import { describeProblems } from '../model/result';
import type { Model } from '../model/types';
import { Simulation } from '../solver/simulation';
import { SolverError } from '../solver/solverError';
import type { SimulationState } from '../solver/state';
import { progressOf, stepsPerLook, type Checkpoint, type Clock } from './cycle';
import { CycleRecorder } from './cycleRecorder';
import type { CycleRecord } from './report';

/** On the scale of volumetric efficiency: a thousandth of the last digit shown. */
const CONVERGED_WITHIN = 1e-6;

export interface RecordedCycle {
  record: CycleRecord;
  checkpoints: Checkpoint[];
}

/** Runs whole cycles flat out, a slice at a time. */
export class Runner {
  readonly isCold: boolean;
  /** Whole cycles run. */
  cycles = 0;
  /** Milliseconds of work. */
  spent = 0;
  private readonly simulation: Simulation;
  private readonly meter: CycleMeter;
  private readonly mostSteps: number;
  private recorder: CycleRecorder | undefined;
  private isBetweenCycles: boolean;
  private isWholeCycle = false;
  private stepsBefore = 0;

  /** Throws `SolverError` for a model that would take too many steps. */
  constructor(
    model: Model,
    state: SimulationState | undefined,
    private readonly clock: Clock,
  ) {
    const problems = runSizeProblems(model);
    if (problems.length > 0) throw new SolverError(describeProblems(problems));
    this.isCold = state === undefined;
    this.simulation = new Simulation(model, { state });
    this.meter = new CycleMeter(this.simulation);
    this.simulation.recorders.push(this.meter);
    this.mostSteps = mostSteps(model);
    this.isBetweenCycles = this.simulation.angle === 0;
  }

  get isSettled(): boolean {
    return this.simulation.crank ? this.meter.settled : this.simulation.finished;
  }

  get isOutOfCycles(): boolean {
    return this.cycles >= MOST_CYCLES_TO_SETTLE || this.simulation.steps >= this.mostSteps;
  }

  /** More cycles would change nothing, or are not worth waiting for. */
  get hasConverged(): boolean {
    return !this.simulation.crank || this.meter.distanceToGo < CONVERGED_WITHIN || this.isOutOfCycles;
  }

  /**
   * Steps until a whole cycle ends or the clock reaches `deadline`. Returns the cycle if one ended that was begun with
   * `record`. Throws `SolverError`.
   */
  run(deadline: number, record: boolean): RecordedCycle | undefined {
    const { simulation, clock } = this;
    const start = clock();
    if (this.isBetweenCycles) this.beginCycle(record);
    const batch = stepsPerLook(simulation);
    do {
      for (let step = 0; step < batch && !this.isBetweenCycles; step++) {
        simulation.step();
        this.recorder?.record();
        this.isBetweenCycles = progressOf(simulation) === 1;
      }
    } while (!this.isBetweenCycles && clock() < deadline);
    this.spent += clock() - start;
    if (simulation.steps - this.stepsBefore > this.mostSteps) {
      throw new SolverError(
        `This needs more than the limit of ${this.mostSteps.toLocaleString('en-US')} time steps. ` +
          'Raise the cell size, or enlarge the shortest pipe or the smallest volume.',
      );
    }
    if (!this.isBetweenCycles || !this.isWholeCycle) return undefined;
    this.cycles++;
    return (
      this.recorder && { record: this.recorder.finish(this.meter.figures), checkpoints: this.recorder.checkpoints }
    );
  }

  private beginCycle(record: boolean): void {
    this.isBetweenCycles = false;
    this.isWholeCycle = true;
    this.stepsBefore = this.simulation.steps;
    this.recorder = record ? new CycleRecorder(this.simulation) : undefined;
  }

  /** Between cycles, the gas that the next one starts from. */
  saveState(): SimulationState {
    return this.simulation.saveState();
  }
}
