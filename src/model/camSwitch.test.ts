import { expect, test } from 'vitest';
import { withImportedLobe } from '../io/import/apply';
import { withSwitchSpeeds } from './camSwitch';
import { withValue } from './edit';
import { VALVE_EVENTS, withEventDegrees } from './editing/timing';
import { FIRST_ANSWERS } from './form/answers';
import { buildEngine } from './form/buildEngine';
import { fillForm, withCamCard } from './form/fill';
import { readSheet } from './form/sheet';
import { resolveModel } from './resolve';

const high = { rpm: 7600, intakeLift: 0.0106, intakeOpens: 15, intakeCloses: 45 };
const low = { camSwitchRpm: 5600, lowIntakeLift: 0.008, lowIntakeOpens: -10, lowIntakeCloses: 20 };
const build = (sheet) => buildEngine(readSheet(sheet).value.answers).value;
const engineAt = (document, rpm) => resolveModel(document, { rpm }).value.engine;
const both = build({ ...high, ...low });

test('below the switch the engine is the one with only the low lobe, and from it up the one with only the high', () => {
  expect(engineAt(both, 5599)).toEqual(
    engineAt(build({ ...high, intakeLift: 0.008, intakeOpens: -10, intakeCloses: 20 }), 5599),
  );
  expect(engineAt(both, 5600)).toEqual(engineAt(build(high), 5600));
});

test('a sheet switches the valves that it gives a low lobe', () => {
  expect(readSheet(low).value.answers).toMatchObject({ camSwitch: 'intake', camCard: 'events' });
  expect(readSheet({ ...low, lowExhaustOpens: 30 }).value.answers.camSwitch).toBe('both');
});

test('an assumed low lobe is milder than the high one, and a typed one keeps its place when quoted another way', () => {
  const { values } = fillForm({ ...FIRST_ANSWERS, camSwitch: 'both', exhaustDuration: 200, exhaustCentreline: 104 });
  expect(values.lowExhaustDuration).toBeLessThan(200);
  expect(values.lowExhaustLift).toBeLessThan(values.exhaustLift);
  expect(values.lowExhaustCentreline).toBe(104);
  const requoted = withCamCard(readSheet({ ...high, ...low }).value.answers, 'separation');
  expect(buildEngine(requoted).value.engine).toEqual(both.engine);
});

test('the lobe that is not in use is checked too', () => {
  const { problems } = resolveModel(withValue(both, ['engine', 'intake', 'lowCam', 'maxLift'], 0.0005));
  expect(problems.map(({ path }) => path.join('.'))).toEqual(['engine.intake.lowCam.timingLift']);
});

test('the dial and an import change the lobe in use, and not the other', () => {
  const slow = withValue(both, ['engine', 'rpm'], 4000);
  const moved = withEventDegrees(slow, engineAt(slow, 4000), VALVE_EVENTS[1], 30).value;
  expect([4000, 7000].map((rpm) => engineAt(moved, rpm).intake.closes)).toEqual([570, 585]);
  const lift = [
    [350, 0],
    [460, 0.007],
    [570, 0],
  ];
  const imported = withImportedLobe(slow, 'intake', lift);
  expect([4000, 7000].map((rpm) => engineAt(imported, rpm).intake.lift)).toEqual([lift, undefined]);
});

test('a curve gains a speed on either side of the switch', () => {
  expect(withSwitchSpeeds([5000, 6000], both)).toEqual([5000, 5599, 5600, 6000]);
  expect(withSwitchSpeeds([5600, 6000], both)).toEqual([5600, 6000]);
});
