import { releaseProxy, wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { CurveRun } from '../../analysis/compare/curves';
import { failure, type Result } from '../../model/result';
import type { CurveJob, VerifyEndpoint } from '../../workers/verify/worker';

export type Runner<Job, Value> = (worker: Remote<VerifyEndpoint>, job: Job) => Promise<Result<Value>>;

export const runCurveJob: Runner<CurveJob, CurveRun> = (worker, job) => worker.runCurves(job);

/** A dragged slider makes new jobs many times a second; only those that last get a worker. */
const SETTLE_MS = 150;

/** Runs the jobs in turn on a worker of their own. Returns the function that cancels them. */
export function startJobs<Job, Value>(
  jobs: Job[],
  run: Runner<Job, Value>,
  onResult: (job: Job, result: Result<Value>) => void,
): () => void {
  let end: (() => void) | undefined;
  let isCancelled = false;
  const runAll = async (): Promise<void> => {
    const worker = new Worker(new URL('../../workers/verify/worker.ts', import.meta.url), {
      type: 'module',
      name: 'verify',
    });
    const remote = wrap<VerifyEndpoint>(worker);
    end = (): void => {
      end = undefined;
      // A call that is never answered would keep all its results in memory for good.
      remote[releaseProxy]();
      worker.terminate();
    };
    const lost = new Promise<Result<Value>>((resolve) =>
      worker.addEventListener('error', ({ message }) =>
        resolve(failure(`The worker stopped: ${message || 'its code did not load'}.`)),
      ),
    );
    for (const job of jobs) {
      const result = await Promise.race([lost, run(remote, job).catch((error: unknown) => failure(String(error)))]);
      if (isCancelled) return;
      onResult(job, result);
    }
    end?.();
  };
  const timer = setTimeout(() => void (jobs.length > 0 && runAll()), SETTLE_MS);
  return () => {
    isCancelled = true;
    clearTimeout(timer);
    end?.();
  };
}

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
    return startJobs(
      jobs.filter((job) => !known.has(job)),
      run,
      (job, result) => {
        known.set(job, result);
        setArrivals((count) => count + 1);
      },
    );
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
