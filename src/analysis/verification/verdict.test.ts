import { expect, test } from 'vitest';
import { atLeast, atMost, between, withinPercent } from './check';
import { judge, tally } from './verdict';

const decay = (computed) => between('Decay', 's⁻¹', computed, 17, 23);
const gap = (worst) => [{ cause: 'Too little loss.', worst: { Decay: worst } }];
const stateOf = (check, gaps) => judge([check], gaps).state;

test('a bound holds only on the sides that it names', () => {
  const states = (make) => [-100, -10, 100].map((computed) => stateOf(make(computed)));
  expect(states((computed) => atMost('x', '', computed, 0))).toEqual(['passed', 'passed', 'failed']);
  expect(states((computed) => atLeast('x', '', computed, -10))).toEqual(['failed', 'passed', 'passed']);
  expect(states((computed) => withinPercent('x', '', computed, -10.5, 5))).toEqual(['failed', 'passed', 'failed']);
});

test.each([NaN, Infinity, -Infinity])('%d fails every bound, and is never a known gap', (computed) => {
  expect(stateOf(atLeast('x', '', computed, 0))).toBe('failed');
  expect(stateOf(atMost('x', '', computed, 0))).toBe('failed');
  expect(stateOf(decay(computed), gap(13))).toBe('failed');
});

test.each([
  [13, 13.7, 'gap'],
  [13, 16.9, 'gap'],
  [13, 12.9, 'failed'],
  [13, 24, 'failed'],
  [30, 29, 'gap'],
  [30, 31, 'failed'],
  [30, 16, 'failed'],
])('with a gap known out to %d, %d is %s', (worst, computed, state) => {
  expect(stateOf(decay(computed), gap(worst))).toBe(state);
});

test('a gap that has closed fails until its mark is removed', () => {
  expect(judge([decay(19)], gap(13))).toMatchObject({
    state: 'failed',
    failures: [expect.stringContaining('now meets its target')],
  });
  expect(stateOf(decay(19))).toBe('passed');
});

test('a gap excuses only the check that it names', () => {
  const { state, checks } = judge([decay(14), atMost('Met', '', 1, 2), atMost('Missed', '', 3, 2)], gap(13));
  expect([state, ...checks.map((check) => check.state)]).toEqual(['failed', 'gap', 'passed', 'failed']);
});

test('a gap without its check fails, as does a case without checks', () => {
  expect(stateOf(atMost('Other', '', 1, 2), gap(13))).toBe('failed');
  expect(judge([]).state).toBe('failed');
});

test('the tally counts neither a gap nor an unrun case as a pass', () => {
  expect(tally(['passed', 'gap', 'gap', 'failed'], 6)).toBe('4 of 6 cases run: 1 passed, 2 with a known gap, 1 failed');
});
