import { expect, it } from 'vitest';
import { describeProblems } from '../result';
import { CHOICES, FIRST_ANSWERS } from './answers';
import { fillForm } from './fill';
import { QUESTIONS } from './questions';
import { NOT_USED, readSheet } from './sheet';

const read = (sheet) => readSheet(sheet).value;

it("takes every key in the form's tables", () => {
  const taken = new Set();
  for (const cycle of CHOICES.cycle) {
    for (const [key, options] of Object.entries(CHOICES)) {
      for (const option of options) {
        const { values, quantities } = fillForm({ ...FIRST_ANSWERS, cycle, camSwitch: 'both', [key]: option });
        expect(read(values).answers).toEqual(values);
        for (const name of quantities.keys()) taken.add(name);
      }
    }
  }
  expect(taken).toEqual(new Set(QUESTIONS.map(({ key }) => key)));
});

it('lists what it assumes, and nothing that was given', () => {
  const { assumed } = read({ sheet: { bore: 0.1, cylinders: 1, rod: undefined }, source: 'a brochure' });
  expect(assumed).toEqual(expect.arrayContaining(['cycle: four', 'intakeLayout: throttle', 'Stroke: 90 mm']));
  expect(assumed.filter((line) => /^(Bore|banks|silencer|Not used)/.test(line))).toEqual([]);
});

it('lets the numbers make a choice that is left out, and says so of one that it cannot use', () => {
  expect(read({ intakeOpens: 10, restrictorDiameter: 0.03 }).answers).toMatchObject({
    camCard: 'events',
    intakeLayout: 'restrictor',
  });
  const { answers, assumed } = read({ intakeOpens: 10, camCard: 'centreline', inletLength: 0.2 });
  expect(answers).toMatchObject({ cycle: 'four', camCard: 'centreline' });
  expect(assumed.slice(0, 2).map((line) => line.split(',')[0])).toEqual([
    `${NOT_USED}intakeOpens`,
    `${NOT_USED}inletLength`,
  ]);
});

it.each([
  [{ boar: 0.08 }, /^boar: A sheet has no such key\. The keys are listed/],
  [{ Bore: 0.08 }, /^Bore: A sheet has no such key\. Did you mean bore\?/],
  [JSON.parse('{"__proto__": 1}'), /^__proto__: A sheet has no such key/],
  [{ bore: '86 mm' }, /^bore: Must be a plain number, not "86 mm"/],
  [{ bore: null }, /^bore: Must be a plain number, not null/],
  [{ bore: 86 }, /^bore: For this engine it must be between 0.02 m and 0.2 m, not 86\.$/],
  [{ cylinders: 2.5 }, /^cylinders: .* a whole number between 1 and 16, not 2.5/],
  [{ cycle: 4 }, /^cycle: Must be one of "four", "two", not 4/],
  [{ firingOrder: [1, 3, 4, 2] }, /^firingOrder: Must be text, not a list/],
  [{ firingOrder: '1-3-3-2' }, /^firingOrder: Cylinder 3 fires twice/],
  [{ sheet: {}, rpm: 5000 }, /^rpm: This answer belongs inside "sheet"/],
  [{ format: 'breathing-lab' }, /a model already/],
  [[], /A sheet is an object/],
])('refuses %j', (sheet, message) => {
  expect(describeProblems(readSheet(sheet).problems)).toMatch(message);
});
