/** What a sweep worker does, in the page and on the command line alike. */
import { computeJob } from './computeJob';
import { failedJob, type Job, type JobOutcome } from './jobs';

/** A cancellation waits at most about this long to be heard. */
const SLICE_MS = 4;

export interface SweepEndpoint {
  /** Lower priorities go first, and interrupt the others. A cancelled job gives nothing. */
  run(id: number, job: Job, priority: number): Promise<JobOutcome | undefined>;
  cancel(ids: number[]): void;
  setPaused(paused: boolean): void;
  ping(): void;
}

interface Task {
  id: number;
  job: Job;
  priority: number;
  work: ReturnType<typeof computeJob>;
  finish(outcome?: JobOutcome): void;
}

function advance({ job, work }: Task): JobOutcome | undefined {
  try {
    const step = work.next();
    return step.done ? step.value : undefined;
  } catch (error) {
    return failedJob(job, `The program failed here: ${error instanceof Error ? error.message : String(error)}`);
  }
}

/** `defer` calls back soon, but only after waiting messages have been heard. */
export function createEndpoint(defer: (callback: () => void) => void): SweepEndpoint {
  let tasks: Task[] = [];
  let isPaused = false;
  let isSliceDue = false;

  function slice(): void {
    isSliceDue = false;
    const deadline = performance.now() + SLICE_MS;
    while (!isPaused && tasks.length > 0 && performance.now() < deadline) {
      const outcome = advance(tasks[0]);
      if (!outcome) continue;
      tasks.shift()?.finish(outcome);
      // The answer is sent only when this task ends.
      break;
    }
    proceed();
  }

  function proceed(): void {
    if (isSliceDue || isPaused || tasks.length === 0) return;
    isSliceDue = true;
    defer(slice);
  }

  return {
    run: (id: number, job: Job, priority: number): Promise<JobOutcome | undefined> =>
      new Promise((finish) => {
        tasks.push({ id, job, priority, work: computeJob(job), finish });
        tasks.sort((a, b) => a.priority - b.priority);
        proceed();
      }),
    cancel(ids: number[]): void {
      for (const task of tasks) if (ids.includes(task.id)) task.finish();
      tasks = tasks.filter(({ id }) => !ids.includes(id));
    },
    setPaused(paused: boolean): void {
      isPaused = paused;
      proceed();
    },
    ping(): void {},
  };
}
