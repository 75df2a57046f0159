import { expect, test } from 'vitest';
import { atCrank, correctionFactor } from './atCrank';

const air = (millibar, celsius) => ({ pressure: 100 * millibar, temperature: celsius + 273.15 });
const run = { name: 'a', rows: [[4000, 200]], airFlow: [[4000, 0.08]] };
const torque = (fields, ambient) => atCrank({ ...run, ...fields }, ambient).torque[0][1];

// As the standards print them, in millibar and Celsius, with 273 for 273.15.
const sae = (millibar, celsius) => 1.18 * (990 / millibar) * Math.sqrt((celsius + 273) / 298) - 0.18;
const din = (millibar, celsius) => (1013 / millibar) * Math.sqrt((celsius + 273) / 293);

test.each([
  [990, 25],
  [1013, 20],
  [940, 35],
  [1030, 5],
])('the factors at %d mbar and %d °C are those of the standards', (...day) => {
  expect(correctionFactor('sae-j1349', air(...day))).toBeCloseTo(sae(...day), 4);
  expect(correctionFactor('din-70020', air(...day))).toBeCloseTo(din(...day), 4);
});

test('one pull, written down in three ways, is the same pull in the air of its day', () => {
  const day = air(950, 32);
  expect(torque({ air: day }, day)).toBe(200);
  expect(torque({ correction: 'sae-j1349', rows: [[4000, 200 * sae(950, 32)]] }, day)).toBeCloseTo(200, 2);
  expect(torque({ correction: 'din-70020', rows: [[4000, 200 * din(950, 32)]] }, day)).toBeCloseTo(200, 2);
});

test('an uncorrected run moves to the air of the model only if its own is known', () => {
  const moved = atCrank({ ...run, air: air(950, 32) }, air(990, 25));
  expect(moved.torque[0][1]).toBeCloseTo(200 * sae(950, 32), 2);
  expect(moved.airFlow[0][1]).toBeCloseTo(0.08 * (990 / 950) * Math.sqrt(305.15 / 298.15), 9);
  expect(moved.caution).toBeUndefined();
  expect(torque({}, air(900, 40))).toBe(200);
});

test('a run at the wheel gets back what the driveline took', () => {
  expect(torque({ measuredAt: 'wheel', drivelineEfficiency: 0.8 }, air(990, 25))).toBe(250);
  expect(torque({ measuredAt: 'wheel' }, air(990, 25))).toBeCloseTo(200 / 0.88, 9);
});

test('air that no standard covers is pointed out', () => {
  const corrected = { ...run, correction: 'sae-j1349' };
  expect(atCrank(corrected, air(800, 25)).caution).toMatch(/rough/);
  expect(atCrank(corrected, air(9000, 25))).toMatchObject({
    factor: 1,
    caution: expect.stringMatching(/not corrected/),
  });
});
