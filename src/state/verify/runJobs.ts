import { failure, type Result } from '../../model/result';
import { WorkerClient, type Calls, type StartWorker } from '../../workers/client';
import type { VerifyEndpoint } from '../../workers/verify/worker';

export type Runner<Job, Value> = (worker: Calls<VerifyEndpoint>, job: Job) => Promise<Result<Value>>;

/** Seconds. A reference case runs without a sign of life, so this must cover the longest one on a slow device. */
const PATIENCE = 120;

/**
 * Runs the jobs in turn on a worker of their own. A job whose worker is lost fails, and the next gets a new one. Returns
 * the function that cancels them.
 */
export function runJobs<Job, Value>(
  startWorker: StartWorker<VerifyEndpoint>,
  jobs: Job[],
  run: Runner<Job, Value>,
  onResult: (job: Job, result: Result<Value>) => void,
): () => void {
  const waiting = [...jobs];
  let client: WorkerClient<VerifyEndpoint> | undefined;

  function finish(result: Result<Value>): void {
    onResult(waiting.shift()!, result);
    runNext();
  }

  function runNext(): void {
    if (waiting.length === 0) return client?.end();
    if (!client || client.hasEnded) {
      client = new WorkerClient(startWorker, (cause) => finish(failure(`The worker stopped: ${cause}.`)), PATIENCE);
      client.watch(true);
    }
    client.send((remote) => run(remote, waiting[0]).catch((error: unknown) => failure(String(error))), finish);
  }

  runNext();
  return () => {
    waiting.length = 0;
    client?.end();
  };
}
