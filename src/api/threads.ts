import { computePoint } from '../analysis/sweep/computePoint';
import type { PointJob, PointOutcome, RunPoint } from '../analysis/sweep/point';

/** Where a sweep's points run. */
export interface Threads {
  count: number;
  /** Points that still wait when `work` ends are dropped. */
  lend<T>(work: (run: RunPoint) => Promise<T>): Promise<T>;
}

/** How long the caller's thread is held before its own events get a turn. */
const SLICE_MS = 50;

async function compute(job: PointJob, signal: AbortSignal): Promise<PointOutcome> {
  const work = computePoint(job);
  for (;;) {
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}

/** One point after another, on the caller's own thread. */
export const THIS_THREAD: Threads = {
  count: 1,
  async lend<T>(work: (run: RunPoint) => Promise<T>): Promise<T> {
    const lease = new AbortController();
    let last: Promise<PointOutcome> | undefined;
    try {
      return await work((job) => (last = Promise.resolve(last).then(() => compute(job, lease.signal))));
    } finally {
      lease.abort();
    }
  },
};
