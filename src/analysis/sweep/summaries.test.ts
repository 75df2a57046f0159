import { expect, it } from 'vitest';
import { bandMean, highestOf, largestLead } from './curveSummary';
import { gainsOver } from './gain';

const curve = (...values) => values.map((value, index) => [1000 * (index + 1), value]);

it('calls no end of a curve a peak', () => {
  expect(highestOf(curve(1, 3, 2))).toEqual({ rpm: 2000, value: 3, place: 'peak' });
  expect(highestOf(curve(1, 3, 2, 4)).place).toBe('highestSpeed');
  expect(highestOf(curve(5, 3, 4, 2)).place).toBe('lowestSpeed');
});

it('takes the mean of a band by area, however the points are spaced, and none past the curve', () => {
  const line = [1000, 1001, 1002, 4000].map((rpm) => [rpm, rpm / 100]);
  expect(bandMean(line, { from: 1000, to: 3000 })).toBeCloseTo(20, 9);
  expect(bandMean(curve(0, 10, 0), { from: 1500, to: 2500 })).toBeCloseTo(7.5, 9);
  expect(bandMean(line, { from: 3000, to: 4001 })).toBeUndefined();
});

it('finds the largest lead within a band', () => {
  expect(largestLead(curve(9, 5, 7, 1), curve(1, 4, 4, 4), { from: 2000, to: 4000 })).toEqual({ rpm: 3000, lead: 3 });
  expect(largestLead(curve(1, 2), curve(2, 3), { from: 1000, to: 2000 })).toBeUndefined();
});

it('names a best value only at speeds that are whole, among points that settled', () => {
  const point = (rpm, torque, converged = true) => ({ rpm, torque, converged });
  const plan = { speeds: [1, 2, 3], axes: [{ id: 'k', values: [10, 20, 30] }] };
  const points = [
    [point(1, 5), point(2, 1), point(3, 9)],
    [point(1, 7), point(2, 2), undefined],
    [point(1, 9, false), point(2, 3), point(3, 9)],
  ].flat();
  const { gains, best } = gainsOver(
    { plan, points },
    { value: 25, points: [1, 2, 3].map((rpm) => point(rpm, 4)) },
    'torque',
  );
  expect(gains).toEqual([1, -3, 5, 3, -2, undefined, 5, -1, 5]);
  expect(best).toEqual([
    { rpm: 1, value: 20, gain: 3, isAtLimit: false },
    { rpm: 2, value: 25, gain: 0, isAtLimit: false },
  ]);
});
