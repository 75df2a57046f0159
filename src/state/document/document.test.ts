import { beforeEach, expect, test } from 'vitest';
import { withKnob, withValue } from '../../model/edit';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { makeWork, onFinishedChange, redo, replaceHistory, undo, useDocument, workHistory } from '.';
import { addRun } from './measurements';

const state = useDocument.getState;
const setRunner = (length) => state().edit(withKnob(state().document, 'runnerLength', length));
const runner = () => state().model.pipes[0].length;

beforeEach(() => replaceHistory([makeWork(withKnob(DEFAULT_EXAMPLE.document, 'runnerLength', 0.3)).value]));

test('a gesture is one undo step, and an empty one is none', () => {
  state().beginGesture();
  state().endGesture();
  state().beginGesture();
  [0.4, 0.5, 0.6].forEach(setRunner);
  state().endGesture();
  setRunner(0.7);
  expect(workHistory().map(({ model }) => model.pipes[0].length)).toEqual([0.3, 0.6, 0.7]);
  undo();
  undo();
  expect(runner()).toBe(0.3);
  redo();
  expect(runner()).toBe(0.6);
});

test('a refused or empty edit changes nothing', () => {
  const { document } = state();
  expect(state().edit(withValue(document, ['engine', 'rod'], 0.01)).problems[0].path).toEqual(['engine', 'rod']);
  state().open(Object.fromEntries(Object.entries(document).reverse()));
  expect(state().document).toBe(document);
  expect(workHistory()).toHaveLength(1);
});

test('a dyno run is one undo step, is tied to the knobs, and does not run the model again', () => {
  const { model } = state();
  addRun({
    name: 'Stock',
    rows: [
      [3000, 40],
      [4000, 45],
    ],
  });
  expect(state().document.measurements.runs).toMatchObject([{ name: 'Stock', knobs: { runnerLength: 0.3 } }]);
  expect(state().model).toBe(model);
  undo();
  expect(state().document.measurements).toBeUndefined();
  expect(state().model).toBe(model);
});

test('opening gives a new document id and no remembered values, and undo brings both back', () => {
  state().edit(withValue(state().document, ['name'], 'Mine'), { kept: 1 });
  const { documentId } = state();
  state().open(DEFAULT_EXAMPLE.document);
  expect(state().remembered).toEqual({});
  expect(state().documentId).not.toBe(documentId);
  undo();
  expect(state()).toMatchObject({ documentId, remembered: { kept: 1 }, document: { name: 'Mine' } });
});

test('a change is reported when its gesture ends, with the history up to date', async () => {
  const seen = [];
  const stop = onFinishedChange(() => seen.push([runner(), workHistory().length]));
  state().beginGesture();
  await setRunner(0.4);
  await setRunner(0.5);
  await state().endGesture();
  await undo();
  stop();
  expect(seen).toEqual([
    [0.5, 2],
    [0.3, 1],
  ]);
});
