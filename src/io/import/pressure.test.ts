import { expect, test } from 'vitest';
import { lines, range, read, stop } from '../../testing/testFiles';
import { readImport } from '.';

const cylinder = (angle: number) => 95_000 + 4e6 * Math.exp(-(((((angle % 720) + 1065) % 720) - 360) ** 2) / 1500);
const port = (angle: number) => 97_000 + 8000 * Math.sin((angle * Math.PI) / 45);
const ANGLES = range(0, 715, 5);
const trace = (pressure: typeof port) => ANGLES.map((angle) => [angle, expect.closeTo(pressure(angle), -1)]);
const file = (header: string, value: typeof port, angles = ANGLES) =>
  lines(
    header,
    angles.map((angle) => [angle, value(angle)]),
  );

test.each([1, 1e3, 1e5, 1e6, 6894.757])('a cylinder in units of %f Pa, with no header', (scale) => {
  expect(
    read(
      'pressure',
      file('', (angle) => cylinder(angle) / scale),
    ),
  ).toEqual({ rows: trace(cylinder), place: 'cylinder' });
});

test('0° at overlap TDC shows in the peak', () => {
  expect(
    read(
      'pressure',
      file('', (angle) => cylinder(angle + 360)),
    ).rows,
  ).toEqual(trace(cylinder));
  expect(
    stop(
      readImport(
        'pressure',
        file('', (angle) => cylinder(angle + 90)),
      ),
    ),
  ).toBe('zero');
});

test('a port from -360°, under a title and a header with another separator', () => {
  const text = file('# Exhaust pressure profile\n# CAD    Pa', port, range(-360, 355, 5));
  expect(read('pressure', text)).toEqual({ rows: trace(port), place: 'exhaust' });
});

test('gauge pressure needs its unit', () => {
  const gauge = (angle: number) => (port(angle) - 101_325) / 1000;
  expect(read('pressure', file('deg,kPa', gauge)).rows).toEqual(trace(port));
  expect(stop(readImport('pressure', file('', gauge)))).toBe('pressureUnit');
});

test('cycles are averaged', () => {
  const text = file('deg,Pa', (angle) => cylinder(angle) * (angle < 720 ? 0.9 : 1.1), range(0, 1435, 5));
  expect(read('pressure', text).rows).toEqual(trace(cylinder));
});

test('the place picks the column', () => {
  const text = lines(
    'crank_deg,p_intake_Pa,p_cyl_Pa',
    ANGLES.map((angle) => [angle, port(angle), cylinder(angle)]),
  );
  expect(read('pressure', text).rows).toEqual(trace(cylinder));
  expect(read('pressure', text, { place: 'intake' }).rows).toEqual(trace(port));
});

test('a header is overruled by the level, and a part of a cycle has no level to go by', () => {
  expect(
    read(
      'pressure',
      file('deg,p (Pa)', (angle) => cylinder(angle) / 1000),
    ).rows,
  ).toEqual(trace(cylinder));
  expect(
    read(
      'pressure',
      file('deg,p (K Pa)', (angle) => port(angle) / 1000),
    ).rows,
  ).toEqual(trace(port));
  expect(
    stop(
      readImport(
        'pressure',
        file('', (angle) => cylinder(angle) / 1e5, range(-40, 90, 5)),
      ),
    ),
  ).toBe('pressureUnit');
});
