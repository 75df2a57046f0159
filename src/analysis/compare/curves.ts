/** Runs a model and keeps what a comparison overlays: a rig's gas along each pipe, or an engine's over its cycle. */
import { parseConnection } from '../../model/network';
import { describeProblems, failure, success, type Result } from '../../model/result';
import type { Model, PipeSpec } from '../../model/types';
import { SolverError } from '../../solver/solverError';
import { exactSolution } from '../exact';
import { runModel, type RunOptions } from '../run/runModel';
import { runSizeProblems } from '../run/runSize';

export type CurveQuantity = 'pressure' | 'velocity' | 'temperature' | 'density';

export interface Curves extends Partial<Record<CurveQuantity, number[]>> {
  /** Metres along the pipe, or crank degrees. */
  x: number[];
}

export interface CurveRun {
  pipes: Record<string, Curves>;
  steps: number;
  seconds: number;
  engine?: { volumetricEfficiency: number; converged: boolean };
}

/** Where in a pipe an engine is watched: at its valve if it has one, else in its middle. */
export function watchedFraction({ from, to }: PipeSpec): number {
  if (parseConnection(to).valve) return 1;
  return parseConnection(from).valve ? 0 : 0.5;
}

export function runCurves(plain: Model, options?: RunOptions): Result<CurveRun> {
  const probes = plain.engine
    ? plain.pipes.map((pipe) => ({ id: pipe.id, pipe: pipe.id, at: watchedFraction(pipe) }))
    : [];
  const model = { ...plain, probes };
  try {
    const tooLong = runSizeProblems(model);
    if (tooLong.length > 0) return failure(describeProblems(tooLong));
    const result = runModel(model, options);
    const cost = { steps: result.stats.steps, seconds: result.stats.wallSeconds };
    if (!('converged' in result)) return success({ ...cost, pipes: result.pipes });
    const traces = Object.entries(result.probes).map(([id, { angle = [], pressure, velocity, temperature }]) => [
      id,
      { x: angle, pressure, velocity, temperature },
    ]);
    const { volumetricEfficiency, converged } = result;
    return success({ ...cost, pipes: Object.fromEntries(traces), engine: { volumetricEfficiency, converged } });
  } catch (error) {
    if (error instanceof SolverError) return failure(error.message);
    throw error;
  }
}

/** What the schemes are judged by. */
export interface Reference {
  label: string;
  valueAt(pipeId: string, quantity: CurveQuantity, x: number): number;
}

export function exactReference(model: Model): Reference | undefined {
  const exact = exactSolution(model);
  const { duration = 0 } = model;
  if (!exact || exact.until < duration) return undefined;
  return { label: exact.method, valueAt: (_, quantity, x) => exact.at(x, duration)[quantity] };
}

/** Linear between a run's evenly spaced points. */
export function runReference(label: string, { pipes }: CurveRun): Reference {
  return {
    label,
    valueAt: (pipeId, quantity, at) => {
      const { x, [quantity]: values = [] } = pipes[pipeId];
      const last = x.length - 1;
      const place = last > 0 ? Math.max(0, Math.min(last, ((at - x[0]) * last) / (x[last] - x[0]))) : 0;
      return values[Math.floor(place)] * (1 - (place % 1)) + values[Math.ceil(place)] * (place % 1);
    },
  };
}

/** The mean distance from the reference, in the quantity's SI unit. */
export function meanError({ pipes }: CurveRun, reference: Reference, pipeId: string, quantity: CurveQuantity): number {
  const { x, [quantity]: values = [] } = pipes[pipeId];
  return x.reduce((sum, at, k) => sum + Math.abs(values[k] - reference.valueAt(pipeId, quantity, at)), 0) / x.length;
}
