import { computePoint } from '../analysis/sweep/computePoint';
import type { PointJob, PointOutcome } from '../analysis/sweep/point';

/** Runs a job to its end on this thread, for tests. */
export async function runHere(job: PointJob): Promise<PointOutcome> {
  const work = computePoint(job);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
