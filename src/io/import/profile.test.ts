import { expect, test } from 'vitest';
import { powerLawCoefficients } from '../../model/velocityProfile';
import { profileText } from '../profileText';
import { readProfile } from './profile';

const ramp = (...values: number[]) => values.map((value, k) => [k / 2, value]);
const PROFILE = { alpha: ramp(1, 1.125, 1.5), beta: ramp(1, 1.025, 1.2), gamma: ramp(1, 1.05, 1.3) };

test.each([
  profileText(PROFILE),
  '0 1 1 1\n0.5 1.125 1.025 1.05\n1 1.5 1.2 1.3',
  'γ;β;α;Distance (mm)\n1;1;1;0\n1,050;1,025;1,125;200\n1,300;1,200;1,500;400\n',
  'x (metres),alpha,beta,gamma\n0,1,1,1\n0.2,1.125,1.025,1.05\n0.4,1.5,1.2,1.3',
  'Position (%),Alpha,Beta,Gamma\r\n0,1,1,1\r\n50,1.125,1.025,1.05\r\n100,1.5,1.2,1.3',
])('reads %j', (text) => {
  expect(readProfile(text, 0.4)).toMatchObject({ ok: true, value: { profile: PROFILE } });
});

test.each([
  ['x beta\n0 1\n200 1.1\n400 1.2', /fractions of the length/],
  ['x (m),beta\n0,1\n0.3,1.1\n0.6,1.2', /beyond the pipe/],
  ['x beta\n0 1\n0.7 1.1\n0.5 1.2', /line 4/],
  ['0 1\n0.5 1.1\n1 1.2', /Name the columns/],
  ['x,beta forward,beta reverse\n0,1,1\n0.5,1.1,1\n1,1.2,1', /one flow direction/],
  ['x (yd),beta\n0,1\n0.2,1.1\n0.4,1.2', /no known unit/],
  ['', /empty/],
])('refuses %j', (text, message) => {
  expect(readProfile(text, 0.4)).toMatchObject({ ok: false, problems: [{ message: expect.stringMatching(message) }] });
});

test('the 1/7 power law has its textbook coefficients', () => {
  const { alpha, beta, gamma } = powerLawCoefficients(7);
  expect([alpha, beta, gamma].map((value) => value.toFixed(3))).toEqual(['1.058', '1.020', '1.020']);
});
