import { expect, it } from 'vitest';
import { withKnob } from '../../model/edit';
import { findExample } from '../../model/examples';
import { showTemporaryWork, makeWork, onFinishedChange, restoreOwnWork, undo, useDocument } from '../document';
import { restoreExercise } from '../../io/teaching/exercise';
import { restoreProgress } from './lessonProgress';
import { learnAddress, readLearnAddress } from '../page/screen';

const current = () => useDocument.getState().document;
const setRunner = (length) => useDocument.getState().edit(withKnob(current(), 'runnerLength', length));
const showTwin = () => showTemporaryWork(makeWork(findExample('v-twin').document).value);

it('gives the work back after a temporary one, with its undo steps, and reports no change meanwhile', async () => {
  const first = current();
  setRunner(0.5);
  const own = current();
  let changes = 0;
  const stop = onFinishedChange(() => changes++);
  showTwin();
  undo();
  expect(current().name).not.toBe(own.name);
  setRunner(0.2);
  await Promise.resolve();
  showTwin();
  restoreOwnWork();
  await Promise.resolve();
  stop();
  expect(current()).toBe(own);
  expect(changes).toBe(0);
  undo();
  expect(current()).toBe(first);
});

it('opens a document over a temporary one as one step on from the user’s own work', () => {
  const own = current();
  showTwin();
  useDocument.getState().open(findExample('v8').document);
  expect(useDocument.getState().isTemporary).toBe(false);
  undo();
  expect(current()).toBe(own);
});

it('takes only a sound exercise from a link', () => {
  const sound = { note: 'Try it', controls: ['speed'], charts: [] };
  expect(restoreExercise({ ...sound, other: 1 })).toEqual(sound);
  const faults = [{ note: 5 }, { note: 'x'.repeat(2001) }, { controls: 'speed' }, { charts: [{}] }];
  for (const fault of faults) expect(restoreExercise({ ...sound, ...fault })).toBeUndefined();
  for (const value of [null, 'text', []]) expect(restoreExercise(value)).toBeUndefined();
});

it('takes only sound progress from storage', () => {
  const sound = { ends: { prediction: 2, isDone: true }, 'a-later-lesson': {} };
  expect(restoreProgress(sound)).toEqual(sound);
  for (const data of [[], { ends: null }, { ends: { prediction: '2' } }]) expect(restoreProgress(data)).toBeUndefined();
});

it('reads a lesson’s address, also with a full stop after it', () => {
  expect(readLearnAddress(`${learnAddress('ram-tuning')}.`)).toEqual({ page: 'ram-tuning' });
  expect(readLearnAddress(learnAddress())).toEqual({ page: undefined });
  expect(readLearnAddress('#learner')).toBeUndefined();
});
