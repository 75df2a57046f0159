import { useEffect, useState } from 'react';
import type { CurveRun } from '../../analysis/compare/curves';
import type { Result } from '../../model/result';
import { startVerifyWorker } from '../../workers/browser';
import type { CurveJob } from '../../workers/verify/worker';
import { runJobs, type Runner } from './runJobs';

export type { Runner };

export const runCurveJob: Runner<CurveJob, CurveRun> = (worker, job) => worker.runCurves(job);

/** A dragged slider makes new jobs many times a second; only those that last get a worker. */
const SETTLE_MS = 150;

export interface JobProgress {
  done: number;
  total: number;
  isRunning: boolean;
  cancel(): void;
  /** Runs whatever has no result yet. */
  resume(): void;
}

/** Keeps a result for each job, by its identity, and works on the jobs that have none. `jobs` must be memoised. */
export function useJobs<Job extends object, Value>(
  jobs: Job[],
  run: Runner<Job, Value>,
): JobProgress & { results: (Result<Value> | undefined)[] } {
  const [known] = useState(() => new WeakMap<Job, Result<Value>>());
  const [, setArrivals] = useState(0);
  const [cancelled, setCancelled] = useState<Job[]>();
  const isCancelled = cancelled === jobs;
  useEffect(() => {
    if (isCancelled) return undefined;
    let cancel: (() => void) | undefined;
    const timer = setTimeout(() => {
      const wanted = jobs.filter((job) => !known.has(job));
      cancel = runJobs(startVerifyWorker, wanted, run, (job, result) => {
        known.set(job, result);
        setArrivals((count) => count + 1);
      });
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [jobs, run, known, isCancelled]);

  const results = jobs.map((job) => known.get(job));
  const done = results.filter(Boolean).length;
  return {
    results,
    done,
    total: jobs.length,
    isRunning: !isCancelled && done < jobs.length,
    cancel: () => setCancelled(jobs),
    resume: () => setCancelled(undefined),
  };
}
