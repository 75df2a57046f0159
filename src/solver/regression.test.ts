/** Regression tests: they hold the lab to its own released figures, and say nothing of whether those are true. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FROZEN } from '../io/link/frozen';
import { pinnedPoints } from '../testing/pinnedFigures';

const numbersOf = ({ traces, ...figures }) => [...Object.values(figures), ...Object.values(traces).flat()];

test.each([...FROZEN.keys()])('regression: %s keeps its stored figures to 1e-6', (id) => {
  const stored = JSON.parse(readFileSync(`cases/regression/${id}.json`, 'utf8')).flatMap(numbersOf);
  const computed = pinnedPoints(id).flatMap(numbersOf);
  expect(computed).toHaveLength(stored.length);
  expect(Math.max(...computed.map((value, k) => Math.abs(value / stored[k] - 1)))).toBeLessThan(1e-6);
});
