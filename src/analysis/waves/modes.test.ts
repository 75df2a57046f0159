import { expect, test } from 'vitest';
import { benchDocument, USUAL_BENCH, usualEnd, usualFeature } from '../../model/bench';
import { resolveModel } from '../../model/resolve';
import { tableAt } from '../../model/table';
import { runModel } from '../run/runModel';
import { modesOf } from './modes';
import { spectrumOf } from './spectrum';

const C = Math.sqrt(1.4 * 287 * 293.15);
const bench = (setup) => resolveModel(benchDocument(setup), { cellSize: 0.02 }).value;
const modes = (model, count = 3) => modesOf(model, model.pipes[0], count);

test('a sine reads as its amplitude, at its frequency, whatever the mean', () => {
  const samples = Array.from({ length: 721 }, (_, k) => 1e5 + 30 * Math.sin((2 * Math.PI * 137 * 0.2 * k) / 720));
  const { spacing, amplitudes } = spectrumOf(samples, 0.2);
  const peak = Math.max(...amplitudes);
  expect(peak).toBeCloseTo(30, 0);
  expect(amplitudes.indexOf(peak) * spacing).toBeCloseTo(137, 0);
});

test('a plain pipe has its quarter-wave or half-wave modes, and none with an anechoic end', () => {
  const inQuarterWaves = (kind) => modes(bench({ right: { kind } })).map((mode) => Number(((mode * 8) / C).toFixed(4)));
  expect(inQuarterWaves('open')).toEqual([1, 3, 5]);
  expect(inQuarterWaves('closed')).toEqual([2, 4, 6]);
  expect(inQuarterWaves('anechoic')).toEqual([]);
});

test('a Helmholtz resonator rings at the root of kL·tan(kL) = AL/V', () => {
  const [mode] = modes(bench({ length: 0.5, left: { kind: 'open' }, right: { kind: 'volume', volume: 0.02 } }));
  const kL = (2 * Math.PI * mode * 0.5) / C;
  expect(kL * Math.tan(kL)).toBeCloseTo((Math.PI * 0.02 ** 2 * 0.5) / 0.02, 5);
});

test('a plenum’s end correction lengthens the neck of a resonator, from either end', () => {
  const plain = bench({ length: 0.5, left: { kind: 'open' }, right: { kind: 'volume', volume: 0.02 } });
  const nodes = plain.nodes.map((node) => (node.type === 'volume' ? { ...node, endCorrection: 'flanged' } : node));
  const [neck] = plain.pipes;
  for (const pipe of [neck, { ...neck, from: neck.to, to: neck.from }]) {
    const length = 0.5 + 0.8216 * 0.02;
    const kL = (2 * Math.PI * modes({ ...plain, nodes, pipes: [pipe] })[0] * length) / C;
    expect(kL * Math.tan(kL)).toBeCloseTo((Math.PI * 0.02 ** 2 * length) / 0.02, 4);
  }
});

test.each([
  ['cone', 'open'],
  ['branch', 'volume'],
  ['hot', 'free'],
])('the solver rings at the marked modes with a %s and a %s end', (feature, end) => {
  const duration = 0.25;
  const model = bench({
    duration,
    feature: usualFeature(feature, USUAL_BENCH),
    right: usualEnd(end, USUAL_BENCH),
    probes: [{ id: 'A', at: 0.02 }],
  });
  const { time, pressure } = runModel(model).probes.A;
  const trace = time.map((at, k) => [at, pressure[k]]);
  const { spacing, amplitudes } = spectrumOf(
    Array.from({ length: 721 }, (_, k) => tableAt(trace, (k * duration) / 720)),
    duration,
  );
  // Just above the window's side lobes.
  const floor = 0.03 * Math.max(...amplitudes);
  const peaks = amplitudes.flatMap((height, k) =>
    height > floor && height > amplitudes[k - 1] && height >= amplitudes[k + 1] ? [k * spacing] : [],
  );
  const marked = modes(model);
  expect(marked).toHaveLength(3);
  marked.forEach((mode, k) => expect(Math.abs(peaks[k] / mode - 1)).toBeLessThan(0.015));
});
