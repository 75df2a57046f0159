import { expect, it } from 'vitest';
import { runEngine } from '../../../analysis/run/runModel';
import { writeCsv } from '../../../io/csv';
import { BLANK_WORKSHEET } from '../../../io/teaching/worksheet';
import { findLesson } from '../../../lessons';
import { withValue } from '../../../model/edit';
import { success } from '../../../model/result';
import { EXERCISE, GIVEN, sampleHandIn } from '../../../testing/handIns';
import { computeRecord } from '../../../workers/sweep/computeJob';
import { trialsFigure, usualAxes } from '../worksheet/trialsFigure';
import { subjectOf } from '../withheld';
import { classColumns, withUnread } from './classColumns';
import { remarksOn, review } from './review';

const FASTER = withValue(GIVEN, ['engine', 'rpm'], 7000);
const entry = (value) => ({ source: 'test', text: '', content: success(value) });
const reviewOf = (handIns, ...links) => review([...handIns.map((handIn) => entry({ handIn })), ...links.map(entry)]);
const remarks = ({ groups }) => groups[0].rows.map((row) => remarksOn(row, undefined, 'metric').join(' '));

function recompute({ assignment }) {
  const work = computeRecord(assignment.document);
  let step = work.next();
  while (!step.done) step = work.next();
  const { record, isSettled } = step.value.value;
  return success({ outcome: assignment.measure(record), isSettled });
}

it('holds withheld values against the teacher’s link, or else against the class', () => {
  const handIns = [sampleHandIn('A', 0.4, 1, FASTER), sampleHandIn('B', 0.5), sampleHandIn('C', 0.6)];
  expect(remarks(reviewOf(handIns))).toEqual([
    'Withheld values differ: Engine speed is 7000 rpm, not 5000 rpm.',
    '',
    '',
  ]);
  const slower = 'Withheld values differ: Engine speed is 5000 rpm, not 7000 rpm.';
  expect(remarks(reviewOf(handIns, { exercise: EXERCISE, given: FASTER }))).toEqual(['', slower, slower]);
});

it('is not misled by a hand-in that offers itself another control', () => {
  const own = sampleHandIn('A', 0.4, 1, FASTER);
  own.task.exercise = { ...EXERCISE, controls: [...EXERCISE.controls, 'speed'] };
  expect(remarks(reviewOf([own], { exercise: EXERCISE, given: GIVEN }))[0]).toMatch(/7000 rpm.*other controls/);
});

it('recomputes what the command line does, and flags a claim that is half a point off', () => {
  const { volumetricEfficiency } = runEngine(subjectOf(sampleHandIn('').task.model).model);
  const { rows } = reviewOf([0, 0.005].map((more, k) => sampleHandIn(`S${k}`, 0.45, volumetricEfficiency + more)))
    .groups[0];
  const result = recompute(rows[0]);
  expect(rows.map((row) => remarksOn(row, result, 'metric'))).toEqual([
    [],
    [expect.stringMatching(/^Claimed result differs/)],
  ]);
});

it('recomputes a lesson from its settings, and names settings that no control reaches', () => {
  const lesson = findLesson('speed-of-sound');
  const handIn = (settings) => ({
    ...sampleHandIn('A'),
    task: { lesson: lesson.id },
    worksheet: { ...BLANK_WORKSHEET, choice: 0, settings },
  });
  const { groups, unread } = reviewOf([handIn(lesson.answer), handIn({ ...lesson.answer, temperature: 5000 })]);
  expect(recompute(groups[0].rows[0]).value.outcome.isDone).toBe(true);
  expect(groups[0].rows[0].assignment.prediction).toMatchObject({ text: 'Air at a higher pressure', isRight: false });
  expect(unread).toMatchObject([{ fault: expect.stringContaining('can reach') }]);
});

it('keeps names and answers as text in the CSV and in the chart', () => {
  const { rows } = reviewOf([sampleHandIn('=1+1', 0.45, 1, GIVEN, '@SUM(A1),"x"')]).groups[0];
  const unread = [{ entry: { source: '-2.json' }, fault: 'Cut.' }];
  const lines = writeCsv(
    withUnread(
      classColumns(rows, () => undefined, 'metric'),
      unread,
    ),
    'metric',
  ).split('\n');
  expect(lines[1]).toMatch(/^'=1\+1,450,.*,"'@SUM\(A1\),""x""",/);
  expect(lines[2]).toMatch(/^'-2\.json,.*Not read\. Cut\./);

  const trials = {
    columns: [
      { label: '<a href="x">', isSetting: true },
      { label: '%{y}', isSetting: false },
    ],
    rows: [['<b>', 1]],
  };
  expect(JSON.stringify(trialsFigure(trials, usualAxes(trials), 'metric', ['#000']).figure)).not.toMatch(/<|%\{/);
});
