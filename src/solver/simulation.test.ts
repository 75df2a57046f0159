import { describe, expect, test } from 'vitest';
import { runEngine, runRig } from '../analysis/run/runModel';
import { runSizeProblems } from '../analysis/run/runSize';
import { runCycles } from '../analysis/run/driver';
import { riemannRig, TORO_PROBLEMS } from '../analysis/verification/toro';
import { EXAMPLES } from '../model/examples';
import { AIR, example, pipe, plain, rig } from '../model/rigs';
import { Simulation } from './simulation';

const largestGap = (a, b) => Math.max(...a.map((value, k) => Math.abs(value / b[k] - 1)));

describe('the SIMD kernel and its TypeScript twin', () => {
  test.each(TORO_PROBLEMS)('agree on $title', (problem) => {
    const [simd, twin] = ['simd', 'typescript'].map((kernel) => runRig(riemannRig(problem, 101), { kernel }));
    expect([simd.stats.kernel, twin.stats.kernel]).toEqual(['simd', 'typescript']);
    expect(largestGap(simd.pipes['a-b'].density, twin.pipes['a-b'].density)).toBeLessThan(1e-8);
  });

  test('agree on the most cells that a model may have', () => {
    const model = { ...riemannRig(TORO_PROBLEMS[0], 20_000), duration: 2e-4 };
    const [simd, twin] = ['simd', 'typescript'].map((kernel) => runRig(model, { kernel }));
    expect(simd.stats.kernel).toBe('simd');
    expect(largestGap(simd.pipes['a-b'].density, twin.pipes['a-b'].density)).toBeLessThan(1e-8);
  });

  test.each(['single', 'inline-four', 'fsae-cbr600rr', 'two-stroke'])('agree over whole fired cycles of %s', (id) => {
    const model = example(id);
    model.pipes[1] = { ...model.pipes[1], bends: [{ at: 0.5, angle: 90, radius: 0.06 }] };
    const [simd, twin] = ['simd', 'typescript'].map((kernel) => runEngine(model, { kernel, cycles: 4 }));
    expect([simd.stats.kernel, twin.stats.kernel]).toEqual(['simd', 'typescript']);
    const figures = ({ volumetricEfficiency, imep, residualFraction, pipes }) => [
      ...[volumetricEfficiency, imep, residualFraction],
      ...Object.values(pipes).flatMap(({ pressure, temperature, burntFraction }) => [
        ...[...pressure, ...temperature],
        ...burntFraction.map((fraction) => 1 + fraction),
      ]),
    ];
    expect(largestGap(figures(simd), figures(twin))).toBeLessThan(1e-7);
  });
});

test.each(EXAMPLES.filter(({ id }) => !['free-running', 'quasi-3d'].includes(id)))(
  'single precision keeps the volumetric efficiency of $id within 0.001',
  ({ id }) => {
    const [single, double] = [true, false].map((allowsSinglePrecision) =>
      runEngine(example(id), { allowsSinglePrecision, cycles: 6 }),
    );
    expect(single.pipes).not.toEqual(double.pipes);
    expect(Math.abs(single.volumetricEfficiency - double.volumetricEfficiency)).toBeLessThan(0.001);
  },
);

test('a restored state carries on as the original does', () => {
  const original = new Simulation(example('v-twin'));
  runCycles(original, 2);
  while (original.angle < 10) original.step();
  const copy = new Simulation(example('v-twin'), { state: structuredClone(original.saveState()) });
  for (const simulation of [original, copy]) runCycles(simulation, 1);
  const pressures = ({ nodes }) => nodes.flatMap(({ chambers }) => chambers.flatMap(({ pressure }) => pressure ?? []));
  expect(largestGap(pressures(copy), pressures(original))).toBeLessThan(1e-4);
});

test('the gas of another engine, in mid-cycle, settles to the cold result', () => {
  const other = new Simulation(example('single', { rpm: 9000, knobs: { runnerLength: 0.9 }, cellSize: 0.01 }));
  while (other.cycles < 1 || other.angle < 400) other.step();
  const warm = runEngine(example('single'), { state: other.saveState() });
  expect(warm.volumetricEfficiency).toBeCloseTo(runEngine(example('single')).volumetricEfficiency, 3);
  expect(warm.energyError).toBeLessThan(1e-10);
});

test('a motored engine carries no scalar, and takes over a fired one’s gas as air at the same pressure', () => {
  const fired = new Simulation(example('single'));
  runCycles(fired, 2);
  const engine = { ...fired.model.engine, combustion: undefined };
  const motored = new Simulation(
    { ...fired.model, engine, gas: { model: 'perfect', gamma: 1.4, R: 287 } },
    { state: fired.saveState() },
  );
  expect([fired.gas.scalars, motored.gas.scalars]).toEqual([['burnt', 'vapour'], []]);
  expect(motored.cylinders[0].chamber.pressure / fired.cylinders[0].chamber.pressure).toBeCloseTo(1, 10);
  runCycles(motored, 5);
  expect(Math.max(...Object.values(motored.balanceErrors()))).toBeLessThan(1e-10);
});

test.each([1e-6, 5e-6, 1e-3, 1])('a plenum of %f m³ between two pipes rings down, not up', (volume) => {
  const initial = [{ upTo: 1, pressure: 1.5 * AIR.pressure, temperature: 300 }];
  const { pipes, massError } = runRig(
    rig(0.03, 0.1, {
      nodes: [plain('wall', 'closed'), { id: 'box', type: 'volume', volume }, plain('out', 'anechoic')],
      pipes: [pipe('wall', 'box', 0.3, 0.04, { initial }), pipe('box', 'out', 0.3, 0.04)],
    }),
  );
  for (const pressure of pipes['wall-box'].pressure) expect(Math.abs(pressure / AIR.pressure - 1)).toBeLessThan(0.06);
  expect(massError).toBeLessThan(1e-10);
});

test('boost at the inlet raises the air flow with the inlet’s density', () => {
  const model = example('stark-1988', { rpm: 1000 });
  // With overlap, the boost would blow straight through.
  const { intake, exhaust } = model.engine;
  const plainAir = {
    ...model,
    engine: { ...model.engine, intake: { ...intake, opens: 360 }, exhaust: { ...exhaust, closes: 360 } },
  };
  const nodes = plainAir.nodes.map((node) => (node.id === 'inlet' ? { ...node, pressure: 200_000 } : node));
  // Twice the charge, and the clearance gas squeezed to make room: 2·(1 + (1 − 2^(−1/γ))/(CR − 1)).
  const ratio = runEngine({ ...plainAir, nodes }).airFlow / runEngine(plainAir).airFlow;
  expect(Math.abs(ratio / (2 * (1 + (1 - 0.5 ** (1 / 1.4)) / 8)) - 1)).toBeLessThan(0.05);
});

test('a piston driven into the far wall stops the run with its name', () => {
  const model = rig(0.05, 1, {
    nodes: [{ id: 'ram', type: 'piston', velocity: 100 }, plain('wall', 'closed')],
    pipes: [pipe('ram', 'wall', 0.5, 0.04)],
  });
  expect(() => runRig(model)).toThrow(/piston "ram" reached the far end/);
});

test('a run past the cap on steps is refused before it starts, naming the field', () => {
  const long = rig(0.001, 1000, {
    nodes: [plain('a', 'closed'), plain('b', 'closed')],
    pipes: [pipe('a', 'b', 1, 0.04)],
  });
  expect(runSizeProblems(long)).toMatchObject([{ path: ['duration'] }]);
  expect(runSizeProblems({ ...long, duration: 0.01 })).toEqual([]);
});
