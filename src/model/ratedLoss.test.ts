import { expect, test } from 'vitest';
import { pressureDropAt, ratedDropFor } from './ratedLoss';

const catalyst = { type: 'catalyst', ratedFlow: 0.1, pressureDrop: 3000 };
const standard = { massFlow: 0.11839, density: 1.1839, temperature: 298.15 };
const hot = { massFlow: 0.05, density: 0.4, temperature: 1000 };

test('standard air at the rated flow loses the rated drop, either way', () => {
  expect(pressureDropAt(catalyst, standard)).toBeCloseTo(3000, 0);
  expect(pressureDropAt(catalyst, { ...standard, massFlow: -0.11839 })).toBeCloseTo(-3000, 0);
});

test('a carburettor flows √2 times as much at 3 inches of mercury as at 1.5, as the trade converts it', () => {
  const carburettor = { type: 'carburettor', ratedFlow: 0.1, pressureDrop: 5080 };
  expect(pressureDropAt(carburettor, { ...standard, massFlow: Math.SQRT2 * 0.11839 }) / 5080).toBeCloseTo(2, 3);
});

test('a hot back pressure turns into the cold rating that gives it', () => {
  const pressureDrop = ratedDropFor(catalyst, 15_000, hot);
  expect(pressureDropAt({ ...catalyst, pressureDrop }, hot)).toBeCloseTo(15_000, 6);
});
