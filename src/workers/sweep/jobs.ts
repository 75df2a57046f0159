/** The two kinds of job that the pool runs: a point of a sweep, and a whole model with its last cycle recorded. */
import { failedOutcome, type PointJob, type PointOutcome } from '../../analysis/sweep/point';
import type { CycleRecord } from '../../live/report';
import { failure, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';

export interface RecordJob {
  document: ModelDocument;
  isRecorded: true;
}

export type RecordOutcome = Result<{ record: CycleRecord; isSettled: boolean }>;

export type Job = PointJob | RecordJob;
export type JobOutcome = PointOutcome | RecordOutcome;

export function failedJob(job: Job, message: string): JobOutcome {
  return 'isRecorded' in job ? failure(message) : failedOutcome(job, message);
}
