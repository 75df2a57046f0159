import { expect, test } from 'vitest';
import { RootFinder } from './rootFinder';

function solve(root, residual) {
  root.start(0, 10, 1e-9);
  while (root.refine(residual(root.x)));
  return root.x;
}

test('a steep slope kept from one solve does not end the next one early', () => {
  const root = new RootFinder(1e-6, { unconverged: 0 });
  expect(solve(root, (x) => 1e12 * (2 - x))).toBeCloseTo(2, 5);
  expect(solve(root, (x) => 27 - x ** 3)).toBeCloseTo(3, 4);
});

test('with no crossing it ends at the nearer end of the bracket', () => {
  expect(solve(new RootFinder(1e-6, { unconverged: 0 }), (x) => 20 - x)).toBe(10);
  expect(solve(new RootFinder(1e-6, { unconverged: 0 }), (x) => -1 - x)).toBe(0);
});

test('its owner hears of a solve that gives up, and of no other', () => {
  const owner = { unconverged: 0 };
  solve(new RootFinder(1e-6, owner), (x) => 2 - x);
  expect(owner.unconverged).toBe(0);
  solve(new RootFinder(1e-6, owner), () => NaN);
  expect(owner.unconverged).toBe(1);
  // Eighty halvings of this bracket do not reach the jump.
  const root = new RootFinder(0, owner);
  root.start(0, 1e40, 0);
  while (root.refine(root.x < Math.PI ? 1 : -1));
  expect(owner.unconverged).toBe(2);
});
