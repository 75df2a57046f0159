/** Runs designs over a band of speeds, each only once. */
import type { ModelDocument } from '../../model/types';
import type { SimulationState } from '../../solver/state';
import type { Measure } from '../figures';
import { isComputed, type KnobValues, type RunPoint, type SweepPoint } from '../sweep/point';

export interface Design {
  knobs: KnobValues;
  /** One for each speed of the band. */
  points: SweepPoint[];
  /** Of the goal; −Infinity if a point failed. */
  mean: number;
}

export interface Band {
  document: ModelDocument;
  speeds: number[];
  goal: Measure;
}

export function goalOf(point: SweepPoint, goal: Measure): number {
  return isComputed(point) ? point[goal] : -Infinity;
}

export function meanOf(points: SweepPoint[], goal: Measure): number {
  return points.reduce((sum, point) => sum + goalOf(point, goal), 0) / points.length;
}

export class Designs {
  readonly finished: Design[] = [];
  private readonly started = new Map<string, Promise<Design>>();
  /** The best design's gas at each speed. Ties go to the one asked for first, however the workers finish. */
  private leader?: { mean: number; order: number; states: (SimulationState | undefined)[] };

  constructor(
    private readonly band: Band,
    private readonly run: RunPoint,
    private readonly onDesign: (design: Design) => void,
  ) {}

  /** A whole batch starts from the gas of the best design before it. */
  evaluate(batch: KnobValues[]): Promise<Design[]> {
    return Promise.all(
      batch.map((knobs) => {
        const key = JSON.stringify(knobs);
        if (!this.started.has(key)) this.started.set(key, this.compute(knobs, this.started.size));
        return this.started.get(key)!;
      }),
    );
  }

  private async compute(knobs: KnobValues, order: number): Promise<Design> {
    const { document, speeds, goal } = this.band;
    const outcomes = await Promise.all(
      speeds.map((rpm, index) => this.run({ document, rpm, knobs, state: this.leader?.states[index] }, order)),
    );
    const points = outcomes.map(({ point }) => point);
    const design = { knobs, points, mean: meanOf(points, goal) };
    const { leader } = this;
    if (!leader || design.mean > leader.mean || (design.mean === leader.mean && order < leader.order)) {
      this.leader = { mean: design.mean, order, states: outcomes.map(({ state }) => state) };
    }
    this.finished.push(design);
    this.onDesign(design);
    return design;
  }
}
