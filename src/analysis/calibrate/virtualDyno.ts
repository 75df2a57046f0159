/** Runs the trials of a fit, and gives each reading's error and its slopes. */
import { tableAt } from '../../model/table';
import type { Table } from '../../model/types';
import type { PointOutcome, RunPoint } from '../sweep/point';
import { runSweep } from '../sweep/sweep';
import type { Reading, Trial } from './evidence';
import { inputsOf, valueOf, withPlaces, type Input, type Places } from './inputs';
import { evenlyPicked, slopesAt } from './slopes';

/** Of a trial's speeds, those at which the smooth inputs are stepped too. */
const SMOOTH_SPEEDS = 5;

/** The trials, settled with the inputs at some places. */
export interface Pull {
  places: number[];
  /** By trial and speed. */
  outcomes: PointOutcome[][];
  /** One for each reading of each trial; NaN where its point failed. */
  errors: number[];
}

export function placesByName(inputs: Input[], places: number[]): Places {
  return Object.fromEntries(inputs.map(({ name }, k) => [name, places[k]]));
}

function steppedAt(trial: Trial, speed: number, inputs: Input[]): Input[] {
  const isFull = evenlyPicked([...trial.speeds.keys()], SMOOTH_SPEEDS).includes(speed);
  return inputs.filter(({ unknown }) => isFull || !unknown.isSmooth);
}

export class VirtualDyno {
  readonly readings: Reading[];
  private readonly driveline: Input | undefined;

  constructor(
    private readonly trials: Trial[],
    private readonly inputs: Input[],
    private readonly run: RunPoint,
  ) {
    this.readings = trials.flatMap(({ readings }) => readings);
    this.driveline = inputs.find(({ name }) => name === 'driveline');
  }

  /** Without `last` the points start as a sweep's do. */
  async pull(places: number[], last?: Pull): Promise<Pull> {
    const named = placesByName(this.inputs, places);
    const outcomes = await Promise.all(
      this.trials.map(async ({ design, speeds, withTraces }, trial) => {
        const found: PointOutcome[] = [];
        await runSweep({ document: withPlaces(design, named), speeds, withTraces, axes: [] }, this.run, {
          warmStart: (speed) => last?.outcomes[trial][speed].state,
          onOutcome: (outcome, speed) => (found[speed] = outcome),
        });
        return found;
      }),
    );
    const toWheel = this.driveline ? valueOf(this.driveline, named.driveline!) / this.driveline.value : 1;
    const errors = this.trials.flatMap(({ readings }, trial) =>
      readings.map(
        ({ series, speed, errorOf }) => (1 + errorOf(outcomes[trial][speed])) * (series.isAtWheel ? toWheel : 1) - 1,
      ),
    );
    return { places, outcomes, errors };
  }

  /** By reading and input, about a pull's places. Only those of `stepped` are found. */
  async slopes(pull: Pull, stepped: Input[]): Promise<number[][]> {
    const named = placesByName(this.inputs, pull.places);
    const byTrial = await Promise.all(
      this.trials.map((trial, k) =>
        this.trialSlopes({ ...trial, design: withPlaces(trial.design, named) }, pull.outcomes[k], stepped),
      ),
    );
    return byTrial.flat().map((slopes, row) => {
      if (!this.driveline || !this.readings[row].series.isAtWheel) return slopes;
      return slopes.with(this.inputs.indexOf(this.driveline), this.driveline.deviation * (1 + pull.errors[row]));
    });
  }

  /** How many points `slopes` runs, about. */
  slopeRuns(): number {
    const counts = this.trials.flatMap((trial) =>
      trial.speeds.map((_, speed) => 1 + steppedAt(trial, speed, this.inputs).length),
    );
    return counts.reduce((sum, count) => sum + count);
  }

  private async trialSlopes(trial: Trial, outcomes: PointOutcome[], wanted: Input[]): Promise<number[][]> {
    const { design, speeds, withTraces, readings } = trial;
    const own = inputsOf(design).filter(({ name }) => wanted.some((input) => input.name === name));
    const found = new Map(readings.map((reading): [Reading, Places] => [reading, {}]));
    await Promise.all(
      speeds.map(async (rpm, speed) => {
        const { state } = outcomes[speed];
        const here = readings.filter((reading) => reading.speed === speed);
        const stepped = steppedAt(trial, speed, own);
        if (!state || stepped.length === 0) return;
        const job = { document: design, rpm, knobs: {}, state, withTraces };
        const slopes = await slopesAt(job, stepped, (outcome) => here.map(({ errorOf }) => errorOf(outcome)), this.run);
        stepped.forEach(({ name }, k) => here.forEach((reading, n) => (found.get(reading)![name] = slopes[k][n])));
      }),
    );
    // A slope that was not run, or failed, is read between its neighbours.
    return readings.map(({ series, at }) =>
      this.inputs.map(({ name }) => {
        const known = readings
          .filter((other) => other.series === series)
          .map((other): Table[number] => [other.at, found.get(other)![name] ?? NaN])
          .filter(([, slope]) => Number.isFinite(slope));
        return known.length > 0 ? tableAt(known, at) : 0;
      }),
    );
  }
}
