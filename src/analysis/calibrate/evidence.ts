/** Turns measurements into trials: the points to run, and the errors to read from them. */
import { roundedMean } from '../../model/editing/values';
import type { DynoRun, PressureTrace } from '../../model/measurements';
import { resolveModel } from '../../model/resolve';
import { describeProblems, failure, quote, success, type Result } from '../../model/result';
import { curveAt, tableAt } from '../../model/table';
import type { Model, ModelDocument, Table } from '../../model/types';
import { cycleDegreesOf } from '../../model/lobe';
import { wrapAngle } from '../../solver/engine/crank';
import { atCrank } from '../measured/atCrank';
import { isComputed, type ComputedPoint, type PointOutcome } from '../sweep/point';
import { checkPlan } from '../sweep/sweep';
import { evenlyPicked } from './slopes';

/** Speeds of one run, and of all runs together unless that would leave each fewer than the least. */
const SPEEDS = { most: 30, inAll: 48, least: 8 };
export const FEWEST_SPEEDS = 3;
/** Of a run's peak. Below it the engine is not at full load, and an error is no sensible share of the torque. */
const LEAST_TORQUE = 0.1;
const TRACE_POINTS = 72;
const TRACED = { cylinder: 'cylinder', intake: 'intakePort', exhaust: 'exhaustPort' } as const;

/** The readings of one instrument, whose errors go together. */
export interface Series {
  kind: 'torque' | 'flow' | 'pressure';
  isAtWheel?: boolean;
}

export interface Reading {
  series: Series;
  /** The index of its speed in the trial. */
  speed: number;
  /** Where it lies in its series: rpm, or crank degrees. */
  at: number;
  /** As a share of what was measured. NaN if the point has failed. */
  errorOf(outcome: PointOutcome): number;
}

export interface Trial {
  design: ModelDocument;
  speeds: number[];
  withTraces?: boolean;
  readings: Reading[];
}

/** Measurements, each with the design on which it was made. */
export interface Evidence {
  runs: [DynoRun, ModelDocument][];
  traces: [PressureTrace, ModelDocument][];
}

/** A long log as `count` rows, each the mean of its own stretch of speed, which averages the scatter away. */
export function condensed(rows: Table, count: number): Table {
  if (rows.length <= count) return rows;
  const [from, to] = [rows[0][0], rows[rows.length - 1][0]];
  const stretches = Array.from({ length: count }, (): Table => []);
  for (const row of rows) stretches[Math.min(count - 1, Math.floor((count * (row[0] - from)) / (to - from)))].push(row);
  return stretches
    .filter((stretch) => stretch.length > 0)
    .map((stretch) => [roundedMean(stretch.map(([x]) => x)), roundedMean(stretch.map(([, y]) => y))]);
}

function covers(rows: Table | undefined, x: number): rows is Table {
  return rows !== undefined && x >= rows[0][0] && x <= rows[rows.length - 1][0];
}

function runTrial(run: DynoRun, design: ModelDocument, model: Model, count: number): Trial {
  const { torque, airFlow, fuelFlow, lambda } = atCrank(run, model.ambient);
  const peak = torque.reduce((most, [, value]) => Math.max(most, value), 0);
  const rows = condensed(
    torque.filter(([rpm, value]) => rpm > 0 && value > LEAST_TORQUE * peak),
    count,
  );
  const speeds = rows.map(([rpm]) => rpm);

  function readingsOf(
    series: Series,
    measured: (rpm: number) => number,
    figure: (point: ComputedPoint) => number,
  ): Reading[] {
    return speeds.flatMap((at, speed) => {
      const value = measured(at);
      const errorOf = ({ point }: PointOutcome): number => (isComputed(point) ? figure(point) / value - 1 : NaN);
      return value > 0 ? [{ series, speed, at, errorOf }] : [];
    });
  }
  const from =
    (table?: Table) =>
    (rpm: number): number =>
      covers(table, rpm) ? tableAt(table, rpm) : NaN;
  const burn = model.engine!.combustion!;
  // The fuel that the computed air would get at the measured mixture.
  const fuelOf = ({ rpm, fuelFlow: fuel = NaN }: ComputedPoint): number =>
    'lambda' in burn && from(lambda)(rpm) > 0 ? (fuel * curveAt(burn.lambda, rpm)) / from(lambda)(rpm) : fuel;
  const readings = [
    ...readingsOf({ kind: 'torque', isAtWheel: run.measuredAt === 'wheel' }, from(rows), (point) => point.torque),
    ...readingsOf({ kind: 'flow' }, from(airFlow), (point) => point.airFlow),
    ...('lambda' in burn ? readingsOf({ kind: 'flow' }, from(fuelFlow), fuelOf) : []),
  ];
  return { design, speeds, readings };
}

function traceTrial({ place, rpm, rows }: PressureTrace, design: ModelDocument, { engine, ambient }: Model): Trial {
  const series: Series = { kind: 'pressure' };
  const degrees = cycleDegreesOf(engine!);
  const readings = evenlyPicked(rows, TRACE_POINTS).map(([at, measured]): Reading => {
    const errorOf = ({ traces }: PointOutcome): number =>
      ((traces?.[TRACED[place]][wrapAngle(Math.round(at), degrees)] ?? NaN) - measured) /
      Math.max(measured, ambient.pressure);
    return { series, speed: 0, at, errorOf };
  });
  return { design, speeds: [rpm ?? engine!.rpm], withTraces: true, readings };
}

function checkedTrial(name: string, design: ModelDocument, make: (model: Model) => Trial): Result<Trial> {
  const model = resolveModel(design);
  if (!model.ok) return failure(`The design of ${quote(name)} cannot be run. ${describeProblems(model.problems)}`);
  const trial = make(model.value);
  const plan = checkPlan({ document: design, speeds: trial.speeds, axes: [] });
  return plan.ok ? success(trial) : failure(`${quote(name)}: ${describeProblems(plan.problems)}`);
}

export function trialsOf({ runs, traces }: Evidence): Result<Trial[]> {
  if (runs.length === 0) return failure('There is no dyno run to calibrate on.');
  if (runs.some(([, { engine }]) => !engine?.combustion))
    return failure('This engine is motored, so it makes no torque to fit. Switch its combustion on.');
  const count = Math.max(SPEEDS.least, Math.min(SPEEDS.most, Math.floor(SPEEDS.inAll / runs.length)));
  const results = [
    ...runs.map(([run, design]) => checkedTrial(run.name, design, (model) => runTrial(run, design, model, count))),
    ...traces.map(([trace, design]) => checkedTrial(trace.name, design, (model) => traceTrial(trace, design, model))),
  ];
  const refusal = results.find((result) => !result.ok);
  if (refusal) return refusal;
  const trials = results.flatMap((result) => (result.ok ? [result.value] : []));
  const speeds = trials.slice(0, runs.length).reduce((sum, trial) => sum + trial.speeds.length, 0);
  if (speeds < FEWEST_SPEEDS)
    return failure(`Calibration needs the torque at ${FEWEST_SPEEDS} speeds or more, not ${speeds}.`);
  return success(trials);
}
