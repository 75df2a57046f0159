import { expect, test } from 'vitest';
import { REFERENCE_CASES } from '.';
import { hasKnownGap } from './referenceCase';
import { judge } from './verdict';

const named = REFERENCE_CASES.map((reference) => [
  `${reference.kind}${hasKnownGap(reference) ? ', with a known gap' : ''}: ${reference.title}`,
  reference,
]);

test.each(named)('%s', (_, reference) => {
  const { checks, failures } = judge(reference.run(), reference.knownGaps);
  const failed = checks.filter(({ state }) => state === 'failed');
  expect({ failures, failed }).toEqual({ failures: [], failed: [] });
  expect(new Set(checks.map(({ label }) => label)).size).toBe(checks.length);
});

test('no two cases share an id', () => {
  expect(new Set(REFERENCE_CASES.map(({ id }) => id)).size).toBe(REFERENCE_CASES.length);
});
