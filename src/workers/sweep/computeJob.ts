/** Runs a job as a generator that yields often. */
import { computePoint } from '../../analysis/sweep/computePoint';
import { Runner } from '../../live/runner';
import { withValue } from '../../model/edit';
import { resolveModel } from '../../model/resolve';
import { failure, success } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { SolverError } from '../../solver/solverError';
import type { Job, JobOutcome, RecordOutcome } from './jobs';

const SLICE_MS = 1;

/** Runs from cold until it has converged, as the Lab does for its final figures. A free crank is held. */
export function* computeRecord(document: ModelDocument): Generator<void, RecordOutcome, void> {
  const model = resolveModel(withValue(document, ['engine', 'crank'], undefined));
  if (!model.ok) return model;
  const clock = (): number => performance.now();
  try {
    const runner = new Runner(model.value, undefined, clock);
    for (;;) {
      const cycle = runner.run(clock() + SLICE_MS, runner.hasConverged);
      if (cycle) return success({ record: cycle.record, isSettled: !model.value.engine || runner.isSettled });
      yield;
    }
  } catch (error) {
    if (error instanceof SolverError) return failure(error.message);
    throw error;
  }
}

export function computeJob(job: Job): Generator<void, JobOutcome, void> {
  return 'isRecorded' in job ? computeRecord(job.document) : computePoint(job);
}
