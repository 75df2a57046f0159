import { expect, test } from 'vitest';
import { mean } from '../../model/arithmetic';
import { exactSolution } from '.';
import { benchDocument, USUAL_PULSE } from '../../model/bench';
import { resolveModel } from '../../model/resolve';
import { runModel } from '../run/runModel';

const C = Math.sqrt(1.4 * 287 * 293.15);
const bench = (setup) => resolveModel(benchDocument(setup), { cellSize: 0.008 }).value;
const driven = (velocity) => ({ left: { kind: 'driven', velocity }, wave: undefined });

test.each([
  ['Linear acoustics', { duration: 0.015 }],
  ['Linear acoustics', { duration: 0.015, left: { kind: 'open' }, right: { kind: 'open' } }],
  [
    'Linear acoustics',
    { duration: 0.015, right: { kind: 'open' }, wave: { shape: 'sine', height: 100, frequency: 200 } },
  ],
  ['Linear acoustics', { duration: 0.008, left: { kind: 'closed' }, right: { kind: 'open' } }],
  ['Exact simple wave', { duration: 0.003, wave: { ...USUAL_PULSE, height: 15_000, width: 0.002 } }],
  ['Exact shock', { duration: 0.002, ...driven(300) }],
  ['Exact expansion', { duration: 0.004, ...driven(-200) }],
])('%s agrees with the solver on %j', (method, setup) => {
  const model = bench(setup);
  const exact = exactSolution(model);
  expect(exact.method).toBe(method);
  expect(exact.until).toBeGreaterThanOrEqual(model.duration);
  const { x, ...computed } = runModel(model).pipes.pipe;
  for (const [field, rest] of Object.entries({ pressure: 101_325, velocity: 0 })) {
    const values = x.map((at) => exact.at(at, model.duration)[field]);
    const error = mean(values.map((value, k) => Math.abs(value - computed[field][k])));
    expect(error / Math.max(...values.map((value) => Math.abs(value - rest)))).toBeLessThan(0.015);
  }
});

test('a piston at Mach 2 has the published pressure ratio ahead of it', () => {
  expect(exactSolution(bench(driven(2 * C))).at(0.7, 0.001).pressure / 101_325).toBeCloseTo(8.7337, 3);
});

test('an evenly accelerated piston makes a shock after 2c/((γ + 1)a)', () => {
  const model = bench({
    ...driven([
      [0, 0],
      [0.002, 200],
    ]),
    right: { kind: 'anechoic' },
  });
  expect(exactSolution(model).until).toBeCloseTo((2 * C) / (2.4 * 1e5), 9);
});

test('a free piston or a volume has none', () => {
  expect(exactSolution(bench({ right: { kind: 'free', mass: 0.001 } }))).toBeUndefined();
  expect(exactSolution(bench({ right: { kind: 'volume', volume: 0.001 } }))).toBeUndefined();
});
