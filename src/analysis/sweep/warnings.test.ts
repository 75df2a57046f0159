import { expect, it } from 'vitest';
import { retryWarning } from '../../solver/warnings';
import { sweepWarnings } from './warnings';

const point = (rpm, ...warnings) => ({ rpm, knobs: {}, warnings });

it('tells each warning once, with ranges of speeds that a sound or failed point breaks', () => {
  const points = [1000, 2000, 3000, 5000, 6000, 8000].map((rpm) => point(rpm, 'Slow.'));
  const others = [point(4000), { rpm: 7000, error: 'It failed.' }, undefined];
  expect(sweepWarnings([...points, ...others])).toEqual(['At 1000 to 3000, 5000, 6000, 8000 rpm: Slow.']);
  expect(sweepWarnings(others)).toEqual([]);
});

it('joins sentences that differ in their numbers, but not those that name other parts', () => {
  const retried = (count, id) => retryWarning(count, `in pipe "${id}" at ${count}° of cycle 2`);
  const points = [point(1000, retried(2, 'p1')), point(2000, retried(1200, 'p1')), point(3000, retried(2, 'p2'))];
  expect(sweepWarnings(points)).toEqual([
    `At 1000, 2000 rpm, for example at 1000 rpm: ${retried(2, 'p1')}`,
    `At 3000 rpm: ${retried(2, 'p2')}`,
  ]);
});

it('counts the points where only some knob values warn', () => {
  expect(sweepWarnings([point(1000, 'Slow.'), point(1000)])).toEqual(['At 1000 rpm, in 1 of 2 points: Slow.']);
});
