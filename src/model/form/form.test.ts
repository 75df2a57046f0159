import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runModel } from '../../analysis/run/runModel';
import { encodeLink } from '../../io/link';
import { liftCurve } from '../../solver/engine/lift';
import { drawAnswers } from '../../testing/drawAnswers';
import { withKnob, withValue } from '../edit';
import { totalCells } from '../network';
import { resolveModel } from '../resolve';
import { CHOICES, FIRST_ANSWERS, NAME_LENGTH } from './answers';
import { assumptions } from './assumptions';
import { buildEngine } from './buildEngine';
import { fillForm, restoreAnswers, withCamCard } from './fill';
import { readFiringOrder, readIntervals } from './firing';
import { ownTables, withTable } from './imported';

const build = (answers) => {
  const built = buildEngine({ ...FIRST_ANSWERS, ...answers });
  expect(built.problems).toBeUndefined();
  return built.value;
};
/** Without the record of how it was quoted. */
const engineOf = (answers) => ({ ...build(answers), form: undefined });
const modelOf = (answers) => resolveModel(build(answers)).value;
const phases = (answers) => build(answers).nodes.flatMap((node) => node.phase ?? []);
const seeded = (seed) => {
  const draws = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed, numRuns: 20_000 });
  return () => draws.pop() / 2 ** 30;
};

describe('firing', () => {
  test.each(['1-3-4-2', '1342', '1, 3, 4, 2', ' 1 – 3 – 4 – 2 ', '1→3→4→2', '1.3.4.2', '1-3-4-2-1'])('%s', (text) => {
    expect(readFiringOrder(text, 4).value).toEqual([1, 3, 4, 2]);
  });

  test.each([
    ['1-3-3-2', 4, 'Cylinder 3 fires twice'],
    ['1-3-2', 4, 'Cylinder 4 never fires'],
    ['1-3-5-2', 4, 'no cylinder 5'],
    ['one three', 4, '"one" is not'],
    ['12345678910', 10, 'put a dash'],
  ])('%s is refused', (text, cylinders, cause) => {
    expect(readFiringOrder(text, cylinders).problems[0].message).toContain(cause);
  });

  test('phases follow the order and the intervals', () => {
    expect(phases({ firingOrder: '1-2-4-3' })).toEqual([0, 180, 540, 360]);
    expect(phases({ firingOrder: '2-4-3-1' })).toEqual([0, 180, 540, 360]);
    expect(phases({ cylinders: 2, firingIntervals: '315°, 405°' })).toEqual([0, 315]);
    expect(phases({ cylinders: 2, firingIntervals: '270' })).toEqual([0, 270]);
    const oddFireV6 = { cylinders: 6, firingOrder: '165432', firingIntervals: '90-150' };
    expect(phases(oddFireV6)).toEqual([0, 570, 480, 330, 240, 90]);
    expect(readIntervals('300 400', 2).problems[0].message).toContain('700°');
  });

  test('a 4-2-1 pairs the cylinders that fire a revolution apart, and banks keep to their own collectors', () => {
    const meeting = (answers) =>
      build(answers).pipes.flatMap(({ id, to }) => (id.startsWith('header') ? [id.slice(6) + to] : []));
    expect(meeting({ exhaustLayout: '4-2-1' })).toEqual(['1merge1', '4merge1', '2merge2', '3merge2']);
    expect(meeting({ banks: 'oddEven' })).toEqual(['1collector1', '3collector1', '2collector2', '4collector2']);
  });
});

describe('cam card', () => {
  const card = {
    checkingLift: 0.00127,
    intakeDuration: 224,
    intakeCentreline: 106,
    exhaustDuration: 230,
    exhaustCentreline: 114,
  };

  test('the valves are at the checking lift at the quoted angles', () => {
    const { intake, exhaust } = modelOf(card).engine;
    for (const angle of [360 - 6, 540 + 38]) expect(liftCurve(intake)(angle)).toBeCloseTo(0.00127, 6);
    for (const angle of [180 - 49, 360 + 1]) expect(liftCurve(exhaust)(angle)).toBeCloseTo(0.00127, 6);
  });

  test('both ways of quoting give the same engine', () => {
    const events = withCamCard({ ...FIRST_ANSWERS, ...card }, 'events');
    expect(events).toMatchObject({ intakeOpens: 6, intakeCloses: 38, exhaustOpens: 49, exhaustCloses: 1 });
    expect(engineOf(events)).toEqual(engineOf(card));
    expect(withCamCard({ ...events, intakeOpens: 16 }, 'centreline')).toMatchObject({
      intakeDuration: 234,
      intakeCentreline: 101,
    });
    expect(engineOf({ camCard: 'events' })).toEqual(engineOf({}));
  });

  test('a lobe separation places the exhaust cam from the intake centreline', () => {
    const quoted = { ...card, camCard: 'separation', lobeSeparation: 110, exhaustCentreline: undefined };
    expect(engineOf(quoted)).toEqual(engineOf(card));
    expect(engineOf({ ...quoted, intakeCentreline: undefined })).toEqual(
      engineOf({ ...card, intakeCentreline: 110, exhaustCentreline: 110 }),
    );
    expect(withCamCard({ ...FIRST_ANSWERS, ...card }, 'separation').lobeSeparation).toBe(110);
    expect(withCamCard({ ...FIRST_ANSWERS, ...quoted }, 'centreline').exhaustCentreline).toBe(114);
    expect(engineOf(withCamCard({ ...FIRST_ANSWERS, intakeCentreline: 100 }, 'separation'))).toEqual(
      engineOf({ intakeCentreline: 100 }),
    );
  });

  test('imported tables carry over into the next engine', () => {
    const lift = [
      [350, 0],
      [460, 0.008],
      [570, 0],
    ];
    const source = resolveModel(withValue(build({}), ['engine', 'intake'], { diameter: 0.03, cd: 0.6, lift })).value;
    expect([ownTables(source, 'intake'), ownTables(source, 'exhaust')]).toEqual([['intake.lift'], []]);
    const next = resolveModel(withTable(build({ intakeDiameter: 0.035 }), source, 'intake.lift')).value;
    expect(next.engine.intake).toMatchObject({ diameter: 0.035, lift });
  });
});

test('an answer out of proportion is named, with its range in the units of the user', () => {
  const { problems } = fillForm({ ...FIRST_ANSWERS, bore: 0.1016, intakeDiameter: 0.06 }, 'us');
  expect(problems).toEqual([{ path: ['intakeDiameter'], message: expect.stringContaining('0.72 in and 2 in') }]);
});

test('it lists what it assumed, and nothing that it was told', () => {
  const subjects = assumptions({ ...FIRST_ANSWERS, rod: 0.15 }, 'metric').blanks.map(({ subject }) => subject);
  expect(subjects).toEqual(expect.arrayContaining(['Firing order', 'Compression ratio', 'Plenum volume']));
  for (const known of ['Rod length', 'Bore', 'Restrictor diameter']) expect(subjects).not.toContain(known);
});

test('stored answers pass a gate', () => {
  expect(restoreAnswers({ name: 'Mine', rod: 9 })).toMatchObject({ name: 'Mine', rod: 9, banks: 'inline' });
  for (const bad of [{ bore: '86' }, { banks: 'radial' }, { turbo: 1 }]) expect(restoreAnswers(bad)).toBeUndefined();
});

test('the first answers make a two-litre four with the torque of one', () => {
  const { converged, torque } = runModel(modelOf({}));
  expect(converged).toBe(true);
  // Unblown road engines make 85 to 115 N·m a litre.
  expect(torque / 2).toBeGreaterThan(85);
  expect(torque / 2).toBeLessThan(115);
});

test('any answers give a valid engine without tiny parts, whose knobs may go to either end', () => {
  const random = seeded(1);
  for (let draw = 0; draw < 60; draw++) {
    const document = build(drawAnswers(random));
    const model = resolveModel(document).value;
    expect(Math.min(...model.pipes.map(({ length }) => length))).toBeGreaterThanOrEqual(2 * model.solver.cellSize);
    expect(totalCells(model)).toBeLessThan(1600);
    for (const end of ['min', 'max']) {
      const turned = document.knobs.reduce((next, knob) => withKnob(next, knob.id, knob[end]), document);
      expect(resolveModel(turned).problems).toBeUndefined();
    }
  }
});

test('every layout of sixteen cylinders fits a link, with unround numbers and a name that cannot be compressed', () => {
  const random = seeded(2);
  const extras = { v: { s: 'build', p: ['cylinder', 'cyl12'], c: 'temperature', x: 500, a: 0.123456 }, b: 1 };
  const address = 'https://some-university.example.org/engines/breathing-lab/#';
  for (const intakeLayout of CHOICES.intakeLayout) {
    for (const exhaustLayout of CHOICES.exhaustLayout) {
      for (const banks of CHOICES.banks) {
        const name = String.fromCharCode(...Array.from({ length: NAME_LENGTH }, () => 0x4e00 + 20_000 * random()));
        // The upper half of the draws leaves nothing blank, shuffles the order and makes the intervals uneven.
        const answers = drawAnswers(() => 0.5 + random() / 2, {
          cycle: 'four',
          cylinders: 16,
          name,
          intakeLayout,
          exhaustLayout,
          banks,
        });
        const document = build(answers);
        expect((address + encodeLink({ document, extras })).length).toBeLessThanOrEqual(2000);
      }
    }
  }
});
