import { runModel, type EngineResult, type RigResult } from '../analysis/run/runModel';
import { runSizeProblems } from '../analysis/run/runSize';
import { LIMITS } from '../model/limits';
import { resolveModel } from '../model/resolve';
import { accepted, InputError } from './errors';
import { load, type ModelSource } from './load';
import { checkOptions, MODEL_CHECKS, NUMBER, wholeNumber, type Checks, type ModelOptions } from './options';
import { plainCopy } from './plainCopy';

export interface RunOptions extends ModelOptions {
  /** The engine speed. It also holds a free crank at that speed. */
  rpm?: number;
  /** Runs exactly this many cycles, settled or not. */
  cycles?: number;
}

const CHECKS: Checks<RunOptions> = { rpm: NUMBER, ...MODEL_CHECKS, cycles: wholeNumber(1, LIMITS.cycles) };

/**
 * Runs an engine until its cycle repeats, or a rig for its duration, and gives what `breathing-lab run --json` prints.
 * The result is typed as an engine's: write `run<RigResult>` for a rig, and `run<RunResult>` for either.
 * Rejects with an `InputError` or a `SolverError`.
 */
export async function run<Result extends RigResult = EngineResult>(
  source: ModelSource,
  options: RunOptions = {},
): Promise<Result> {
  checkOptions(options, CHECKS);
  const { rpm, set, scheme, cellSize, cycles } = options;
  const model = accepted(resolveModel(load(source), { rpm, knobs: set, scheme, cellSize }));
  if (cycles !== undefined && !model.engine) {
    throw new InputError('A number of cycles needs an engine. This model is a rig, which runs for its duration.');
  }
  const tooLong = runSizeProblems(model, cycles);
  if (tooLong.length > 0) throw new InputError(tooLong);
  return plainCopy(runModel(model, { cycles })) as Result;
}
