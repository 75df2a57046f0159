import { expect, it } from 'vitest';
import engine from '../../cases/motored-single.json';
import { quantityAt } from './quantities';
import { formatNumber, formatQuantity, parseQuantity } from './units';

const QUANTITIES = {
  length: quantityAt(engine, ['pipes', 1, 'length']),
  runner: quantityAt(engine, ['pipes', 0, 'length']),
  rod: quantityAt(engine, ['engine', 'rod']),
  rpm: quantityAt(engine, ['engine', 'rpm']),
  ratio: quantityAt(engine, ['engine', 'compressionRatio']),
  valves: quantityAt(engine, ['engine', 'intake', 'count']),
  spark: quantityAt(engine, ['engine', 'combustion', 'start']),
  temperature: quantityAt(engine, ['ambient', 'temperature']),
  pressure: quantityAt(engine, ['ambient', 'pressure']),
};

it.each([
  ['1,5', 'length', 'metric', 0.0015],
  ['1,5 m', 'length', 'us', 1.5],
  ['0,350m', 'length', 'metric', 0.35],
  ['.5 M', 'length', 'metric', 0.5],
  ['14 in', 'length', 'metric', 0.3556],
  ['14', 'length', 'us', 0.3556],
  ['14"', 'length', 'metric', 0.3556],
  ['1 1/2 in', 'length', 'metric', 0.0381],
  ['1½″', 'length', 'metric', 0.0381],
  ['3.5e2', 'length', 'metric', 0.35],
  ['1,100', 'runner', 'metric', 1.1],
  ['1.234,5', 'length', 'metric', 1.2345],
  ['47.24', 'runner', 'us', 1.199896],
  ['3.94', 'runner', 'us', 0.100076],
  ['6,000', 'rpm', 'metric', 6000],
  ['12.000 rpm', 'rpm', 'metric', 12_000],
  ['6\u202f000', 'rpm', 'metric', 6000],
  ['10.5:1', 'ratio', 'metric', 10.5],
  ['−22°', 'spark', 'metric', -22],
  ['90 °F', 'temperature', 'metric', (90 + 459.67) / 1.8],
  ['20°', 'temperature', 'metric', 293.15],
  ['300 K', 'temperature', 'us', 300],
  ['6000/min', 'rpm', 'metric', 6000],
  ['6000 U/min', 'rpm', 'metric', 6000],
  ['2 Zoll', 'length', 'metric', 0.0508],
  ['14.5 psia', 'pressure', 'metric', 99_973.9807509],
  ['1 bar', 'pressure', 'us', 1e5],
  ['101,325', 'pressure', 'metric', 101_325],
])('reads %s as a %s in %s units', (text, name, system, value) => {
  expect(parseQuantity(text, QUANTITIES[name], system).value).toBeCloseTo(value, 8);
});

it.each([
  [' ', 'length', /Type a number/],
  ['long', 'length', /not a number/],
  ['1/0', 'length', /not a number/],
  ['1.2.3', 'length', /not a number/],
  ['1e999', 'length', /not a number/],
  ['3 psi', 'length', /"psi" is not a unit.*mm, in/],
  ['5 psig', 'pressure', /"psig" is not a unit/],
  ['1,234 567', 'length', /not a number/],
  ['5 ft 3 in', 'length', /not a unit/],
  ['-5', 'runner', /between 100 mm and 1200 mm/],
  ['1,250', 'rod', /1.25 or 1250/],
  ['1.5', 'valves', /whole/],
])('refuses "%s" as a %s', (text, name, message) => {
  expect(parseQuantity(text, QUANTITIES[name], 'metric').problems[0].message).toMatch(message);
});

it('takes a limit as it is shown', () => {
  expect(parseQuantity('11.81', { ...QUANTITIES.runner, min: 0.3 }, 'us').value).toBe(0.3);
});

it.each([
  [0.35, 'length', 'metric', undefined, '350 mm'],
  [0.00125, 'length', 'us', undefined, '0.0492 in'],
  [0, 'length', 'metric', undefined, '0 mm'],
  [373.15, 'temperature', 'us', undefined, '212 °F'],
  [100, 'torque', 'us', 1, '73.8 lb·ft'],
  [1e5, 'power', 'us', 1, '134.1 hp'],
  [101_325, 'pressure', 'us', 3, '14.696 psi'],
  [-1e-6, 'percent', 'metric', 1, '0.0 %'],
  [NaN, 'angle', 'metric', undefined, '–°'],
])('formats %d as a %s in %s units', (value, dimension, system, decimals, text) => {
  expect(formatQuantity(value, dimension, system, decimals)).toBe(text);
});

it('shows a typed figure whole, and rounds one that was converted or computed', () => {
  const shown = (text, dimension, typedIn, shownIn = typedIn) =>
    formatNumber(parseQuantity(text, { dimension, min: 0, max: 1e6 }, typedIn).value, dimension, shownIn);
  for (const text of ['4.065', '3.6225', '14.125', '0.0625']) expect(shown(text, 'length', 'us')).toBe(text);
  expect(shown('103.25', 'length', 'metric')).toBe('103.25');
  expect(shown('14.696', 'pressure', 'us')).toBe('14.696');
  expect(shown('112.25', 'angle', 'us')).toBe('112.25');
  expect(shown('103.25', 'length', 'metric', 'us')).toBe('4.065');
  expect(formatNumber(1 / 3, 'length', 'metric')).toBe('333.3');
});
