import { fit, type FitProgress } from '../analysis/calibrate/fit';
import { adviceOn } from '../analysis/calibrate/report';
import { calibrated, calibrationRequest } from '../io/measurements/calibrated';
import { tieToKnobs } from '../io/measurements/tie';
import type { FittedInput } from '../model/calibration';
import { isObject } from '../model/json';
import { withMeasurements, type DynoRun } from '../model/measurements';
import { resolveModel } from '../model/resolve';
import { restoreDocument } from '../model/restore';
import { describeProblems } from '../model/result';
import type { ModelDocument, Table } from '../model/types';
import { SolverError } from '../solver/solverError';
import { accepted, InputError } from './errors';
import type { ModelSource } from './load';
import { checkOptions, MODEL_CHECKS, mustBe, type Checks, type ModelOptions } from './options';
import { plainCopy } from './plainCopy';
import { loadEngine } from './sweep';
import { THIS_THREAD, type Threads } from './threads';

export interface CalibrateOptions extends ModelOptions {
  /** Rows of [rpm, N·m] at the crank, or a run as a model stores it. Without it, the model's own runs are used. */
  dyno?: Table | (Omit<DynoRun, 'name'> & { name?: string });
  /** If it throws, the fit stops and rejects with that error. */
  onProgress?(progress: FitProgress): void;
}

export interface Calibrated {
  model: ModelDocument;
  fitted: FittedInput[];
  /** Shares of torque. */
  rmsBefore: number;
  rmsAfter: number;
  rmsLeftOut: number;
  /** Whole sentences: what to check in a poor fit, and what was doubtful in its runs. */
  warnings: string[];
}

const CHECKS: Checks<CalibrateOptions> = {
  dyno: mustBe('rows of [rpm, torque], or a run with such rows', (value) => Array.isArray(value) || isObject(value)),
  ...MODEL_CHECKS,
  onProgress: mustBe('a function', (value) => typeof value === 'function'),
};

/** The run is of the model as it stands, and takes the place of any earlier run of that same build. */
function withRun(document: ModelDocument, dyno: NonNullable<CalibrateOptions['dyno']>): ModelDocument {
  const run: DynoRun = { name: 'Dyno run', ...tieToKnobs(document), ...(Array.isArray(dyno) ? { rows: dyno } : dyno) };
  const { runs = [], traces } = document.measurements ?? {};
  const isOtherBuild = ({ pinned, knobs = {} }: DynoRun): boolean =>
    pinned?.link !== run.pinned?.link ||
    Object.entries(knobs).some(([id, value]) => (run.knobs?.[id] ?? value) !== value);
  return accepted(restoreDocument(withMeasurements(document, { runs: [...runs.filter(isOtherBuild), run], traces })));
}

/** `calibrate`, on the given threads. The result is the same on any. */
export async function calibrateOn(
  threads: Threads,
  source: ModelSource,
  options: CalibrateOptions,
): Promise<Calibrated> {
  checkOptions(options, CHECKS);
  const engine = loadEngine(source, options);
  const document = options.dyno ? withRun(engine, options.dyno) : engine;
  if (!document.measurements?.runs?.length) throw new InputError('The model holds no dyno run. Give one as "dyno".');
  const request = accepted(calibrationRequest(document));
  const found = await threads.lend((run) => fit(request, run, options.onProgress));
  if (!found.ok) throw new SolverError(describeProblems(found.problems));

  const model = calibrated(document, found.value);
  const { inputs, rmsBefore, rmsAfter, rmsLeftOut } = found.value.calibration;
  const fitted = inputs.map(({ name, start, value, min, max }) => ({ name, start, value, min, max }));
  const warnings = [...adviceOn(model, accepted(resolveModel(model))), ...found.value.warnings];
  return plainCopy({ model, fitted, rmsBefore, rmsAfter, rmsLeftOut, warnings });
}

/**
 * Fits the inputs that are seldom known to a dyno run, and gives what `breathing-lab calibrate --json` prints.
 * Rejects with an `InputError`, or with a `SolverError` if the run's speeds cannot be computed.
 */
export function calibrate(source: ModelSource, options: CalibrateOptions = {}): Promise<Calibrated> {
  return calibrateOn(THIS_THREAD, source, options);
}
