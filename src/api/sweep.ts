import { runSizeProblems } from '../analysis/run/runSize';
import { gridSize } from '../analysis/sweep/order';
import { isComputed, type ComputedPoint, type FailedPoint } from '../analysis/sweep/point';
import {
  checkPlan,
  checkSweepSize,
  pointCount,
  RIG_HAS_NO_SPEED,
  runSweep,
  type SweepPlan,
} from '../analysis/sweep/sweep';
import { resolveModel, withOverrides } from '../model/resolve';
import { restoreDocument } from '../model/restore';
import { quote, type Path, type Problem, type Result } from '../model/result';
import type { ModelDocument } from '../model/types';
import { SolverError } from '../solver/solverError';
import { accepted, InputError } from './errors';
import { load, type ModelSource } from './load';
import {
  byKnob,
  checkOptions,
  MODEL_CHECKS,
  mustBe,
  wholeNumber,
  type Check,
  type Checks,
  type ModelOptions,
} from './options';
import { plainCopy } from './plainCopy';
import { parseVaried, readRange, type Axis, type SweepRange } from './ranges';
import { THIS_THREAD, type Threads } from './threads';

export const MOST_WORKERS = 256;

export interface SweepOptions extends ModelOptions {
  rpm: SweepRange;
  /** Knobs to sweep too: ranges by id, or the command's `'knob=from:to:step'`, alone or in a list. */
  vary?: Record<string, SweepRange> | string | readonly string[];
  /** The most threads to use, as for the command. The library uses one: the caller's. */
  workers?: number;
  /** Called after each point. If it throws, the sweep stops and rejects with that error. */
  onProgress?(done: number, count: number): void;
}

/** A point that failed has its `error`, and no figures. */
export type SweepResultPoint =
  ComputedPoint | (FailedPoint & { [Name in Exclude<keyof ComputedPoint, keyof FailedPoint>]?: undefined });

export interface SweepResult {
  /** The speed changes fastest, then the first varied knob, and so on. */
  points: SweepResultPoint[];
  stats: Record<'points' | 'failed' | 'unsettled' | 'cycles' | 'steps' | 'workers' | 'wallSeconds', number>;
}

function problemsAt(path: Path, result: Result<unknown>): Problem[] {
  return result.ok ? [] : result.problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

function isWords(vary: unknown): vary is string | readonly string[] {
  return [vary].flat().every((each) => typeof each === 'string');
}

const RANGE: Check = (range, path) => problemsAt(path, readRange(range));

const CHECKS: Checks<SweepOptions> = {
  rpm: RANGE,
  vary: (vary, path) =>
    isWords(vary)
      ? [vary].flat().flatMap((text) => problemsAt(path, parseVaried(text)))
      : byKnob(RANGE, '{ runnerLength: [0.2, 0.3] }')(vary, path),
  ...MODEL_CHECKS,
  workers: wholeNumber(1, MOST_WORKERS),
  onProgress: mustBe('a function', (value) => typeof value === 'function'),
};

/** An engine with the options written into it. */
export function loadEngine(source: ModelSource, { set, scheme, cellSize }: ModelOptions): ModelDocument {
  const document = load(source);
  if (!document.engine) throw new InputError(`${RIG_HAS_NO_SPEED} Use "run".`);
  return accepted(restoreDocument(accepted(withOverrides(document, { knobs: set, scheme, cellSize }))));
}

function variedKnobs(vary: SweepOptions['vary'] = {}): (Axis & { id: string })[] {
  if (isWords(vary)) return [vary].flat().map((text) => accepted(parseVaried(text)));
  return Object.entries(vary).map(([id, range]) => ({ id, ...accepted(readRange(range)) }));
}

function planOf(source: ModelSource, options: SweepOptions): SweepPlan {
  const document = loadEngine(source, options);
  if (options.rpm === undefined) throw new InputError('A sweep needs its speeds, such as { rpm: "3000:9000:500" }.');
  const speeds = accepted(readRange(options.rpm));
  const varied = variedKnobs(options.vary);
  const both = varied.find(({ id }) => Object.hasOwn(options.set ?? {}, id));
  if (both) throw new InputError(`The knob ${quote(both.id)} cannot be both set and varied.`);
  accepted(checkSweepSize(document, gridSize([speeds, ...varied].map(({ count }) => count))));
  const axes = varied.map(({ id, values }) => ({ id, values: values() }));
  return accepted(checkPlan({ document, speeds: speeds.values(), axes }));
}

function totalFailure(document: ModelDocument, { rpm, knobs, error }: FailedPoint): Error {
  const model = resolveModel(document, { rpm, knobs });
  const message = `No point could be computed. At ${rpm} rpm: ${error}`;
  return model.ok && runSizeProblems(model.value).length === 0 ? new SolverError(message) : new InputError(message);
}

/** `sweep`, on the given threads. The points are the same on any. */
export async function sweepOn(threads: Threads, source: ModelSource, options: SweepOptions): Promise<SweepResult> {
  checkOptions(options ?? {}, CHECKS);
  const plan = planOf(source, options ?? {});
  const count = pointCount(plan);
  const set = { ...options.set };

  const started = performance.now();
  let [done, steps] = [0, 0];
  const results = await threads.lend((run) =>
    runSweep(plan, run, {
      onOutcome(outcome): void {
        steps += outcome.steps;
        done++;
        options.onProgress?.(done, count);
      },
    }),
  );
  const computed = results.filter(isComputed);
  if (computed.length === 0) throw totalFailure(plan.document, results[0] as FailedPoint);

  const stats = {
    points: count,
    failed: count - computed.length,
    unsettled: computed.filter(({ converged }) => !converged).length,
    cycles: computed.reduce((sum, { cycles }) => sum + cycles, 0),
    steps,
    workers: Math.min(threads.count, count),
    wallSeconds: (performance.now() - started) / 1000,
  };
  return { points: results.map((point) => plainCopy({ ...point, knobs: { ...set, ...point.knobs } })), stats };
}

/**
 * Runs an engine at every combination of speeds and knob values, and gives what `breathing-lab sweep --json` prints.
 * Rejects with an `InputError`, or with a `SolverError` if no point could be computed.
 */
export function sweep(source: ModelSource, options: SweepOptions): Promise<SweepResult> {
  return sweepOn(THIS_THREAD, source, options);
}
