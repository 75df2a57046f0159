import { expect, it } from 'vitest';
import { readDecimal, readPlainNumber, scanNumber } from './numberText';

it.each([
  ['1.5', 1.5, NaN, ''],
  ['1,5 mm', NaN, 1.5, ' mm'],
  ['1,250', 1250, 1.25, ''],
  ['-1.234,5', NaN, -1234.5, ''],
  ["12'500", 12_500, 12_500, ''],
  ['2.5D-3', 0.0025, NaN, ''],
  ['90deg', 90, 90, 'deg'],
])('scans %s under both decimal marks', (text, point, comma, rest) => {
  expect(scanNumber(text)).toMatchObject({ point, comma, rest });
});

it('takes the one mark of a small number as decimal', () => {
  expect(['1,250', '1.250', '28', ''].map(readDecimal)).toEqual([1.25, 1.25, 28, NaN]);
});

it('reads a plain number, and nothing that a locale could change', () => {
  expect(['-3.5e-2', '.5', '+7.'].map(readPlainNumber)).toEqual([-0.035, 0.5, 7]);
  for (const text of ['', '1,5', '1 000', '1.234.567', '1e', '1e999', '0x10', '2mm'])
    expect(readPlainNumber(text)).toBeNaN();
});
