import { expect, test } from 'vitest';
import { mean } from '../../model/arithmetic';
import { bell, example, pipe, plain, resolved, rig, soundWave } from '../../model/rigs';
import { exactSolution } from '.';
import lavalNozzle from '../../../cases/laval-nozzle.json';
import shockClosedEnd from '../../../cases/shock-closed-end.json';
import shockOpenEnd from '../../../cases/shock-open-end.json';
import shockTube from '../../../cases/shock-tube.json';
import type { Model } from '../../model/types';
import { runRig } from '../run/runModel';

type End = Parameters<typeof plain>[1];

function tube(from: End, to: End, duration: number, initial: Model['pipes'][0]['initial']) {
  return rig(1 / 400, duration, {
    nodes: [plain('a', from), plain('b', to)],
    pipes: [pipe('a', 'b', 1, 0.05, { initial })],
  });
}

function turnedRound(model: Model): Model {
  const [{ from, to, initial = [], ...rest }] = model.pipes;
  const turned = initial.map((stretch, k) => ({
    ...stretch,
    upTo: 1 - (initial[k - 1]?.upTo ?? 0),
    velocity: -(stretch.velocity ?? 0),
  }));
  return { ...model, pipes: [{ ...rest, from: to, to: from, initial: turned.reverse() }] };
}

test('gives the published states of Gottlieb and Groth', () => {
  const atEnd = (document: unknown) => {
    const model = resolved(document);
    return exactSolution(model)!.at(model.pipes[0].length, model.duration!);
  };
  expect(atEnd(shockClosedEnd).pressure / 19.35e6).toBeCloseTo(1, 2);
  expect(atEnd(shockOpenEnd).pressure / 154.2e3).toBeCloseTo(1, 2);
  expect(atEnd(shockOpenEnd).velocity / 372.6).toBeCloseTo(1, 2);
});

const warmPatch = [300, 400, 300].map((temperature, k) => ({
  upTo: (k + 1) / 3,
  pressure: 1e5,
  temperature,
  velocity: 80,
}));

test.each([
  ['Exact Riemann solution', resolved(shockTube)],
  ['Exact Riemann solution', turnedRound(resolved(shockTube))],
  ['Exact shock and its reflection', resolved(shockClosedEnd)],
  ['Exact shock and its reflection', turnedRound(resolved(shockOpenEnd))],
  ['Exact drift', tube('anechoic', 'anechoic', 0.002, warmPatch)],
  ['Exact simple wave', tube('closed', 'anechoic', 0.0008, soundWave(400, bell(20_000, 0.35, 0.1), 1))],
  ['Exact simple wave', tube('closed', 'closed', 0.0005, soundWave(400, bell(5000, 0.7, 0.06), -1))],
  ['Linear acoustics', tube('closed', 'ambient', 0.008, soundWave(400, bell(50, 0.4, 0.08), 1))],
  ['Linear acoustics', tube('anechoic', 'closed', 0.003, soundWave(400, bell(50, 0.4, 0.08)))],
])('%s agrees with the solver (%#)', (method, model) => {
  const exact = exactSolution(model)!;
  expect(exact.method).toBe(method);
  expect(exact.until).toBeGreaterThan(model.duration!);
  const { x, density } = runRig(model).pipes[exact.pipeId];
  const errors = x.map((at, k) => Math.abs(density[k] - exact.at(at, model.duration!).density));
  expect(mean(errors)).toBeLessThan(0.01 * (Math.max(...density) - Math.min(...density)));
});

test('ends when a wave reaches an end that it cannot follow', () => {
  const closed = tube('closed', 'closed', 0.01, [
    { upTo: 0.1, pressure: 2e5, temperature: 300 },
    { upTo: 1, pressure: 1e5, temperature: 300 },
  ]);
  expect(exactSolution(closed)?.until).toBeCloseTo(0.1 / Math.sqrt(1.4 * 287 * 300), 9);
});

test('claims nothing for tapers or engines', () => {
  expect(exactSolution(resolved(lavalNozzle))).toBeUndefined();
  expect(exactSolution(example('single'))).toBeUndefined();
});
