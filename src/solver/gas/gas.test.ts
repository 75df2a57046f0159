import { expect, test } from 'vitest';
import { power } from '../power';
import { starState } from './exactRiemann';
import { createGas } from './gas';
import { AIR, BURNT_GAS, gasConstantOf, heatCapacityOf } from './nasa';
import { gasState, TORO_PROBLEMS } from '../../analysis/verification/toro';
import { frozenExample } from '../../testing/frozenExamples';

test.each([
  [{ N2: 1 }, 29.124],
  [{ O2: 1 }, 29.378],
  [{ CO2: 1 }, 37.135],
  [{ H2O: 1 }, 33.588],
  [{ Ar: 1 }, 20.786],
  [AIR, 29.102],
])('the molar heat capacity of %o at 298.15 K is NASA’s', (composition, expected) => {
  expect((8.31451 * heatCapacityOf(composition, 298.15)) / gasConstantOf(composition)).toBeCloseTo(expected, 2);
});

test('the mixture’s table follows the polynomials, and inverts', () => {
  const gas = createGas(frozenExample('single-2'));
  const [burnt, partly] = [1, 0.3].map((share) => gas.fromNames({ burnt: share }));
  for (let temperature = 210; temperature < 4000; temperature += 137) {
    gas.evaluate(temperature, burnt);
    expect((gas.heatCapacity + gas.gasConstant(burnt)) / heatCapacityOf(BURNT_GAS, temperature)).toBeCloseTo(1, 3);
    gas.evaluate(temperature, partly);
    expect(gas.temperatureOf(gas.energy, partly, 300)).toBeCloseTo(temperature, 2);
  }
});

test.each(TORO_PROBLEMS)('the exact Riemann solver gives Toro’s star state: $title', ({ left, right, star }) => {
  const { pressure, velocity } = starState(gasState(left), gasState(right));
  expect(pressure / star[0]).toBeCloseTo(1, 3);
  expect(velocity).toBeCloseTo(star[1], 3);
});

test('the fast power matches Math.pow', () => {
  for (const exponent of [0.12, 0.714, 2.5, 5, 8]) {
    for (let base = 0.3; base < 3; base += 0.0037) expect(power(base, exponent) / base ** exponent).toBeCloseTo(1, 7);
  }
});
