import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { failure, success } from '../../model/result';
import { runJobs } from './runJobs';

const never = () => new Promise(() => undefined);

function started(jobs) {
  const workers = [];
  const results = [];
  function startWorker() {
    const worker = { isHung: false, isEnded: false };
    workers.push(worker);
    async function runCase(id) {
      if (id === 'throws') throw new Error('No such case.');
      worker.isHung ||= id === 'hangs';
      return worker.isHung ? never() : success(id);
    }
    const ping = async () => (worker.isHung ? never() : undefined);
    return { remote: { ping, runCase }, terminate: () => (worker.isEnded = true) };
  }
  const run = (remote, id) => remote.runCase(id);
  return { workers, results, cancel: runJobs(startWorker, jobs, run, (_, result) => results.push(result)) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('fails a job that throws or hangs, and goes on with the rest', async () => {
  const { workers, results } = started(['throws', 'hangs', 'last']);
  await vi.runAllTimersAsync();
  expect(results).toEqual([
    failure('Error: No such case.'),
    failure('The worker stopped: it stopped answering.'),
    success('last'),
  ]);
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([true, true]);
});

it('ends the worker and reports nothing after a cancellation', async () => {
  const { workers, results, cancel } = started(['first', 'second']);
  cancel();
  await vi.runAllTimersAsync();
  expect(results).toEqual([]);
  expect(workers).toMatchObject([{ isEnded: true }]);
});
