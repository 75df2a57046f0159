/** The figures are typical of each kind of engine. They test what the form admits, and not what the engines make. */
import { expect, test } from 'vitest';
import { liftCurve } from '../../solver/engine/lift';
import { resolveModel } from '../resolve';
import { buildEngine } from './buildEngine';
import { restoreAnswers } from './fill';
import { NOT_USED, readSheet } from './sheet';

const mm = (sizes) => Object.fromEntries(Object.entries(sizes).map(([key, size]) => [key, size / 1000]));
const twoValves = { intakeCount: 1, exhaustCount: 1 };
const americanV8 = { cylinders: 8, banks: 'oddEven', ...twoValves, checkedAt: 'tappet', checkingLift: 0.00127 };
const events = (intakeOpens, intakeCloses, exhaustOpens, exhaustCloses) => ({
  intakeOpens,
  intakeCloses,
  exhaustOpens,
  exhaustCloses,
});

// prettier-ignore
const SHEETS = {
  'a 25 cc trimmer': { use: 'utility', cylinders: 1, ...twoValves, rpm: 7000, intakeLayout: 'carburettor', plenumVolume: 5e-6,
    ...mm({ bore: 35, stroke: 26, intakeDiameter: 13, exhaustDiameter: 12, intakeLift: 2.5, exhaustLift: 2.5, runnerLength: 50, headerLength: 50, throttleDiameter: 8 }) },
  'a side-valve veteran': { ...twoValves, compressionRatio: 3.98, rpm: 900, exhaustLayout: 'manifold', ...events(-13, 51, 38, 0),
    ...mm({ bore: 95, stroke: 102, checkingLift: 0, intakeLift: 5.7, exhaustLift: 5.7, headerLength: 100, throttleDiameter: 20, tailpipeLength: 3500 }) },
  'a big block': { ...americanV8, rockerRatio: 1.7, lobeSeparation: 114, intakeDuration: 242, exhaustDuration: 242, intakeLayout: 'carburettor', plenumVolume: 0.0015,
    ...mm({ bore: 108, stroke: 101.6, intakeDiameter: 55.6, exhaustDiameter: 47.8, intakeLift: 13.2, exhaustLift: 13.2 }) },
  'a drag racing V8': { ...americanV8, use: 'race', fuel: 'methanol', lambda: 0.7, compressionRatio: 16.5, rpm: 10_500, rockerRatio: 1.9, lobeSeparation: 118, intakeDuration: 285, exhaustDuration: 312,
    ...mm({ bore: 119, stroke: 91, intakeDiameter: 64, exhaustDiameter: 46, intakeLift: 30, exhaustLift: 28 }) },
  'a sport bike': { compressionRatio: 13.1, rpm: 16_000, valveTrain: 'direct', ...events(39, 65, 64, 24),
    ...mm({ bore: 67, stroke: 42.5, checkingLift: 0.3, intakeDiameter: 27, exhaustDiameter: 23, secondaryLength: 250, throttleDiameter: 82 }) },
  'a five-valve head with long runners': { intakeCount: 3, ...mm({ bore: 81, stroke: 86.4, intakeDiameter: 27, exhaustDiameter: 30, runnerLength: 800 }) },
  'an Atkinson cycle': { compressionRatio: 13, ...events(-15, 105, 34, 2), ...mm({ bore: 75, stroke: 84.7, checkingLift: 0 }) },
  'a race cam quoted at the seat': { checkingLift: 0, ...events(75, 105, 105, 75) },
  'a cam quoted at 3 mm': { ...twoValves, intakeDuration: 135, ...mm({ bore: 68, checkingLift: 3, intakeLift: 5.7, exhaustLift: 5.7 }) },
  'a restricted four at altitude': { use: 'race', fuel: 'e85', ambientPressure: 78_000, plenumVolume: 0.006, rpm: 11_000,
    ...mm({ bore: 67, stroke: 42.5, restrictorDiameter: 19 }) },
};

const modelOf = (sheet) => resolveModel(buildEngine(readSheet(sheet).value.answers).value).value;

test.each(Object.entries(SHEETS))('the form takes every figure of %s', (_, sheet) => {
  const read = readSheet(sheet);
  expect(read.problems).toBeUndefined();
  expect(read.value.assumed.filter((line) => line.startsWith(NOT_USED))).toEqual([]);
  expect(buildEngine(read.value.answers).problems).toBeUndefined();
});

test('a card checked at the tappet has the valve higher by the rocker ratio, and the same full lift', () => {
  const lift = liftCurve(modelOf(SHEETS['a big block']).engine.intake);
  for (const angle of [474 - 121, 474 + 121]) expect(lift(angle)).toBeCloseTo(1.7 * 0.00127, 6);
  expect(lift(474)).toBeCloseTo(0.0132, 6);
  expect(modelOf({ checkedAt: 'tappet', checkingLift: 0.002 }).engine.exhaust.timingLift).toBe(0.003);
});

test('a rocker ratio alone does not move the checking lift, and the sheet is told so', () => {
  expect(modelOf({ rockerRatio: 1.7 }).engine.intake.timingLift).toBe(0.001);
  expect(readSheet({ rockerRatio: 1.7 }).value.assumed[0]).toContain(`${NOT_USED}rockerRatio`);
});

test('the air is standard unless the sheet says otherwise', () => {
  expect(modelOf({}).ambient).toEqual({ pressure: 101_325, temperature: 298.15 });
  const { ambient } = modelOf({ ambientPressure: 84_000, ambientTemperature: 310 });
  expect(ambient).toEqual({ pressure: 84_000, temperature: 310 });
});

test('answers that the first release stored still build', () => {
  const words = { name: '', cycle: 'four', banks: 'inline', firingOrder: '', firingIntervals: '', camCard: 'events' };
  const layouts = { intakeLayout: 'restrictor', exhaustLayout: '4-2-1', induction: 'reed', silencer: 'chamber' };
  const answers = restoreAnswers({ ...words, ...layouts, cylinders: 4, bore: 0.067, intakeOpens: 22 });
  expect(answers).toMatchObject({ use: 'road', fuel: 'gasoline', checkedAt: 'valve', valveTrain: 'usual' });
  expect(buildEngine(answers).value.engine.intake.opens).toBe(338);
});
