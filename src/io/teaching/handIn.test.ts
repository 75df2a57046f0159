import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { describeProblems } from '../../model/result';
import { EXERCISE, GIVEN, sampleHandIn } from '../../testing/handIns';
import { encodeLink } from '../link';
import { CLASS_LIMITS, entriesInFile, entriesInText } from './collect';
import { restoreExercise, storedExercise } from './exercise';
import { restoreHandIn, writeHandInFile, writeHandInLink } from './handIn';
import { BLANK_WORKSHEET, withTrial } from './worksheet';

const handIn = sampleHandIn('Élève 三 <b>');
const linkOf = (one) => `https://example.org/lab/${writeHandInLink(one)}`;
const [link, file] = [linkOf(handIn), writeHandInFile(handIn)];
const told = ({ source, content }) =>
  content.ok ? content.value.handIn.name : `${source}: ${describeProblems(content.problems)}`;

describe('a hand-in', () => {
  it.each(
    Object.entries({
      link,
      file,
      'file in UTF-16': Buffer.from(`\ufeff${file}`, 'utf16le'),
      'link in a sentence': `Here it is (${link}). Thanks!`,
      'link wrapped and quoted by mail': link.replace(/.{1,40}/g, '> $&\r\n').replace('> ', ''),
      'link behind a mail filter': `https://filter.example/?url=${encodeURIComponent(link)}&data=1`,
      'link in a web page': `<html xmlns="http://www.w3.org/1999/xhtml"><a href="${link}">Mine</a></html>`,
    }),
  )('comes back whole from a %s', (_, text) => {
    expect(entriesInFile('work', Buffer.from(text))).toMatchObject([{ content: { ok: true, value: { handIn } } }]);
  });

  it('fits a link that chat tools leave whole, with ten trials and a paragraph', () => {
    let trials = BLANK_WORKSHEET.trials;
    const datum = (label, value) => ({ label, dimension: 'length', value });
    for (let k = 1; k <= 10; k++) {
      trials = withTrial(
        trials,
        [datum('Length', k / 17)],
        ['Filling', 'Torque', 'Power'].map((label, n) => datum(label, Math.sqrt(k + n / 3))),
      );
    }
    const answers = [GIVEN.notes.slice(0, 300).split('').reverse().join('')];
    expect(linkOf({ ...handIn, worksheet: { ...handIn.worksheet, answers, trials } }).length).toBeLessThan(2000);
  });

  it('is named as cut off wherever its link or its file ends early', () => {
    for (let end = link.indexOf('/v') + 1; end < link.length; end += 7) {
      expect(entriesInText('list', link.slice(0, end)).map(told)).toEqual([
        expect.stringMatching(/^Élève 三 b \(list\): The link is cut off/),
      ]);
    }
    expect(told(entriesInText('a.json', file.slice(0, 300))[0])).toMatch(/^a\.json: The file is cut off/);
  });

  it.each([
    [{ version: 2 }, /newer version/],
    [{ version: undefined }, /field version/],
    [{ name: 'x'.repeat(81) }, /field name/],
    [{ time: 'today' }, /field time/],
    [{ worksheet: { ...handIn.worksheet, answers: [{}] } }, /field worksheet\.answers\[0\]/],
    [
      { worksheet: { ...handIn.worksheet, trials: { columns: [], rows: Array(51).fill([]) } } },
      /worksheet\.trials\.rows/,
    ],
    [{ claimed: [{ label: 'a', dimension: 'constructor', value: 1 }] }, /claimed\[0\]\.dimension/],
    [{ task: { ...handIn.task, model: { ...GIVEN, pipes: 3 } } }, /student's model.*pipes/],
    [{ format: 'breathing-lab' }, /not a hand-in/],
  ])('is refused with its cause: %#', (change, message) => {
    expect(describeProblems(restoreHandIn({ ...JSON.parse(file), ...change }).problems)).toMatch(message);
  });
});

it('goes on past a damaged entry, in a list and in a zip', () => {
  const [a, b, c] = ['A', 'B', 'C'].map((name) => linkOf(sampleHandIn(name)));
  const model = `https://example.org/#${encodeLink({ document: GIVEN })}`;
  expect(entriesInText('list.csv', `Name,Link\nA,${a}\nB,${b.slice(0, -40)}\nD,${model}\nC,${c},10`).map(told)).toEqual(
    [
      'A',
      expect.stringMatching(/^B \(list\.csv, line 3\): The link is cut off/),
      expect.stringMatching(/^list\.csv, line 4: This link holds no hand-in/),
      'C',
    ],
  );
  const zip = zipSync({
    'a/work.json': strToU8(file),
    'b/empty.txt': strToU8(''),
    '__MACOSX/._a': strToU8('\0'),
    'c.txt': strToU8(c),
  });
  expect(entriesInFile('all.zip', zip).map(told)).toEqual([handIn.name, 'b/empty.txt: It is empty.', 'C']);
  expect(told(entriesInFile('all.zip', zip.slice(0, 200))[0])).toMatch(/zip file is damaged/);
  expect(told(entriesInFile('film', new Uint8Array(CLASS_LIMITS.fileBytes + 1))[0])).toMatch(/too large/);
});

it('stores an exercise as the first release did, unless it has questions or a target', () => {
  const { note, controls, charts } = EXERCISE;
  expect(storedExercise({ ...EXERCISE, questions: [' '], target: { reading: 'torque' } })).toEqual({
    note,
    controls,
    charts,
  });
  expect(restoreExercise(storedExercise(EXERCISE))).toEqual(EXERCISE);
  expect(restoreExercise({ ...storedExercise(EXERCISE), version: 3 })).toBeUndefined();
});
