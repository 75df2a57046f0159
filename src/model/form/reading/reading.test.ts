import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawAnswers } from '../../../testing/drawAnswers';
import { withKnob, withValue } from '../../edit';
import { EXAMPLES } from '../../examples';
import { FIRST_ANSWERS, FIRST_WORDS } from '../answers';
import { buildEngine } from '../buildEngine';
import { fillForm } from '../fill';
import { readAnswers } from './readAnswers';
import { rebuildChanges } from './rebuildChanges';

const build = (answers) => buildEngine({ ...FIRST_ANSWERS, ...answers }).value;
const example = (id) => EXAMPLES.find((each) => each.id === id).document;
const changesOf = (document) => rebuildChanges(document, readAnswers(document), []);
const NONE = { removed: [], added: [], changed: [] };
// prettier-ignore
const V8 = {
  ...FIRST_WORDS, name: 'Mine', use: 'race', cylinders: 8, banks: 'oddEven', firingOrder: '1-8-7-2-6-5-4-3', bore: 0.103251,
  stroke: 0.0919988, rpm: 5900, valveTrain: 'pushrod', intakeCount: 1, camCard: 'separation', checkedAt: 'tappet',
  checkingLift: 0.00127, rockerRatio: 1.7, lobeSeparation: 117, intakeDuration: 204, exhaustDuration: 211,
  intakeLayout: 'carburettor', exhaustLayout: 'manifold', backPressure: 30_000,
};

test('an engine gives back what was typed, and leaves blank what was assumed', () => {
  for (const answers of [FIRST_ANSWERS, FIRST_WORDS, V8])
    expect(readAnswers(buildEngine(answers).value)).toEqual(answers);
});

test('any answers come back from their engine, and build it again', () => {
  const draws = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed: 3, numRuns: 20_000 });
  for (let draw = 0; draw < 60; draw++) {
    const answers = drawAnswers(() => draws.pop() / 2 ** 30);
    const document = build(answers);
    const read = readAnswers(document);
    for (const key of fillForm(answers).quantities.keys()) {
      if (answers[key] === undefined) expect(read[key], key).toBeUndefined();
      else expect(Math.abs(read[key] - answers[key]), key).toBeLessThanOrEqual(1e-6 * Math.abs(answers[key]));
    }
    expect(changesOf(document), JSON.stringify(answers)).toEqual(NONE);
  }
});

test('edits in the Lab show in the answers, and need no warning', () => {
  let edited = withKnob(withKnob(build(V8), 'runnerLength', 0.5), 'intakeAdvance', 4);
  edited = withValue(withValue(edited, ['engine', 'compressionRatio'], 12), ['engine', 'rpm'], 3000);
  expect(readAnswers(edited)).toEqual({
    ...V8,
    ...{ runnerLength: 0.5, compressionRatio: 12, lobeSeparation: 115, intakeCentreline: 113 },
  });
  expect(changesOf(edited)).toEqual(NONE);
});

test('a value that the form would no longer assume is shown', () => {
  const document = build({});
  const read = readAnswers(withValue(document, ['engine', 'bore'], 0.09));
  expect(read).toMatchObject({ bore: 0.09, intakeDiameter: document.engine.intake.diameter });
  expect(read.compressionRatio).toBeUndefined();
});

test('what the form cannot express is named', () => {
  const document = withKnob(build({}), 'throttle', 0.5);
  const runner = document.pipes.findIndex(({ id }) => id === 'runner2');
  const edited = {
    ...withValue(document, ['pipes', runner, 'bends'], [{ at: 0.5, angle: 70, radius: 0.123 }]),
    nodes: [...document.nodes, { id: 'cap', type: 'closed' }],
  };
  edited.pipes.push({ id: 'stub', from: 'plenum', to: 'cap', length: 0.3, diameter: 0.03 });
  expect(changesOf(withValue(edited, ['engine', 'crank'], { inertia: 0.1 }))).toEqual({
    removed: [
      ['closed', ['cap']],
      ['pipe', ['stub']],
    ],
    added: [],
    changed: [
      ['crank', ['the engine']],
      ['opening', ['butterfly']],
      ['bends', ['runner2']],
    ],
  });
});

test("an engine from the first release's form is read, with its flared runners named", () => {
  const document = JSON.parse(readFileSync('cases/stored/0.1.0/built.json', 'utf8'));
  const read = readAnswers(document);
  expect(read).toMatchObject({ name: 'Förderverein 三', cylinders: 3, bore: 0.086, lambda: 1, exhaustLayout: '4-1' });
  expect(read.rod).toBeUndefined();
  expect(fillForm(read).values).toMatchObject({ runnerLength: 0.4, runnerDiameter: 0.0412, intakeDuration: 218 });
  expect(changesOf(document).changed).toContainEqual(['diameter', expect.arrayContaining(['runner1'])]);
});

test('examples give their layouts and sizes, none of them as assumed', () => {
  // prettier-ignore
  const expected = {
    single: { cylinders: 1, intakeLayout: 'trumpets', runnerLength: 0.35, intakeDuration: 285, compressionRatio: 10.5 },
    v8: { banks: 'oddEven', firingOrder: '1-8-4-3-6-5-7-2', exhaustLayout: '4-1', throttleDiameter: 0.09, headerLength: 0.8 },
    'fsae-cbr600rr': { intakeLayout: 'restrictor', restrictorDiameter: 0.02, exhaustLayout: '4-2-1', firingOrder: '1-2-4-3' },
    chainsaw: { cycle: 'two', induction: 'piston', silencer: 'box', silencerVolume: 0.0004, transferDuration: 116 },
  };
  for (const [id, answers] of Object.entries(expected)) expect(readAnswers(example(id)), id).toMatchObject(answers);
});

test.each(EXAMPLES)('$id is read as answers that the form accepts, unless it is a rig', ({ document }) => {
  const read = readAnswers(document);
  expect(read && fillForm(read).problems).toEqual(document.engine && []);
});

test('entries of the record that are no answers are passed over', () => {
  const form = { use: 'space', turbo: 1, rockerRatio: 'high', valveTrain: 'finger' };
  expect(readAnswers({ ...buildEngine(FIRST_WORDS).value, form })).toEqual({ ...FIRST_WORDS, valveTrain: 'finger' });
});
