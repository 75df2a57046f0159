import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { example } from '../../model/rigs';
import { LiveSession } from './session';
import { createLiveStore } from './store';

/** A session on workers that note what they are sent. */
function start() {
  const workers = [];
  const store = createLiveStore({ playing: false, speed: 1 });
  const session = new LiveSession(store, (die) => {
    const calls = ['connect', 'ping', 'setActive', 'load', 'frame'].map((name) => [name, vi.fn(async () => undefined)]);
    const remote = Object.fromEntries(calls);
    workers.push({ ...remote, die });
    return { remote, terminate: vi.fn() };
  });
  const edit = () => session.show({ model: example('single'), documentId: 1, isInGesture: false });
  edit();
  return { session, store, workers, edit, watch: () => session.subscribeToFrames(() => undefined) };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (tick) => setTimeout(() => tick(performance.now()), 16));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('works only while it is watched and visible, and then catches up with the newest edit', () => {
  const { session, workers, edit, watch } = start();
  expect(workers).toHaveLength(0);
  watch();
  session.setVisible(false);
  edit();
  edit();
  session.setVisible(true);
  expect(workers[0].setActive.mock.calls.flat()).toEqual([true, false, true]);
  expect(workers[0].load.mock.calls.flat()).toMatchObject([
    { edit: 1, keepGas: false },
    { edit: 2, keepGas: true },
  ]);
});

it('gives a lost worker’s successor the playhead, gives up after three, and tries again on an edit', async () => {
  const { session, store, workers, edit, watch } = start();
  watch();
  session.seekTo(0.4);
  await vi.advanceTimersByTimeAsync(100);
  workers[0].die('out of memory');
  await vi.advanceTimersByTimeAsync(100);
  expect(workers[1].frame.mock.calls.flat()).toMatchObject([{ seek: 0.4 }]);

  for (const place of [1, 2, 3]) workers[place].die('out of memory');
  session.setVisible(false);
  session.setVisible(true);
  expect(workers).toHaveLength(4);
  expect(store.getState().failure).toBe('The simulation could not be kept running: out of memory.');
  edit();
  expect(workers).toHaveLength(5);
  expect(store.getState()).toMatchObject({ status: 'settling', failure: undefined });
});
