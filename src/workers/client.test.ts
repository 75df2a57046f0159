import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { WorkerClient } from './client';

function watched(patience = undefined) {
  const worker = { isAnswering: true, terminate: vi.fn(), onLost: vi.fn(), die: undefined, signal: undefined };
  const ping = () => (worker.isAnswering ? Promise.resolve() : new Promise(() => undefined));
  const start = (die, signal) => (
    Object.assign(worker, { die, signal }),
    { remote: { ping }, terminate: worker.terminate }
  );
  const client = new WorkerClient(start, worker.onLost, patience);
  client.watch(true);
  return { worker, client };
}

const seconds = (count) => vi.advanceTimersByTimeAsync(1000 * count);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it.each([
  ['has yet to load', 0, undefined, 60],
  ['has answered', 100, undefined, 5],
  ['is known to work without a break', 100, 90, 90],
])('ends a silent worker that %s only when its time is up', async (_, answering, patience, allowed) => {
  const { worker } = watched(patience);
  await seconds(answering);
  worker.isAnswering = false;
  await seconds(allowed);
  expect(worker.onLost).not.toHaveBeenCalled();
  await seconds(1);
  expect(worker.onLost).toHaveBeenCalledExactlyOnceWith('it stopped answering');
  expect(worker.terminate).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});

it('takes any message for a sign of life', async () => {
  const { worker } = watched();
  worker.isAnswering = false;
  for (let sign = 0; sign < 30; sign++) {
    worker.signal();
    await seconds(4);
  }
  expect(worker.onLost).not.toHaveBeenCalled();
  await seconds(2);
  expect(worker.onLost).toHaveBeenCalledOnce();
});

it('leaves alone a worker that nobody waits for', async () => {
  const { worker, client } = watched();
  worker.isAnswering = false;
  client.watch(false);
  await seconds(600);
  expect(client.hasEnded).toBe(false);
});

it('reports a loss once, and drops answers and calls after it', async () => {
  const { worker, client } = watched();
  const late = vi.fn();
  client.send(() => new Promise((resolve) => setTimeout(resolve, 10)), late);
  client.send(() => Promise.reject(new Error('out of memory')));
  await seconds(1);
  worker.die('it ended');
  client.send(late);
  expect(worker.onLost).toHaveBeenCalledExactlyOnceWith('out of memory');
  expect(late).not.toHaveBeenCalled();
});
