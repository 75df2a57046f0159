import { describe, expect, test } from 'vitest';
import shockTube from '../../../cases/shock-tube.json';
import { runEngine, runRig } from '../../analysis/run/runModel';
import { densityError, ENGINE_SCHEMES, withScheme } from '../../analysis/verification/schemes';
import { riemannRig, TORO_PROBLEMS } from '../../analysis/verification/toro';
import { resolveModel } from '../../model/resolve';
import { example, pipe, plain, resolved, rig } from '../../model/rigs';
import { DEFAULT_SCHEME, SCHEME_NAMES, SCHEMES } from '../../model/schemes';
import type { Model, SchemeName, Table } from '../../model/types';
import { Simulation } from '../simulation';
import { SolverError } from '../solverError';
import { vanDerCorput } from './randomChoice';

const BULGE: Table = [
  [0, 0.04],
  [0.4, 0.06],
  [1, 0.035],
];

/** Fired, with walls, a taper, a quasi-3D pipe, and pipes of one and two cells. */
function awkwardEngine(scheme: SchemeName, cellSize = 0.05): Model {
  const model = example('single', { scheme, cellSize });
  const [runner, header] = model.pipes;
  return {
    ...model,
    nodes: [...model.nodes, plain('j1', 'orifice'), plain('j2', 'orifice')],
    pipes: [
      pipe('inlet', 'j1', 0.05, 0.044),
      { ...runner, from: 'j1', quasi3d: { forward: { powerLaw: 2 }, reverse: { gamma: 1.5 } } },
      { ...header, to: 'j2', diameter: BULGE },
      pipe('j2', 'outlet', 0.1, 0.04, { roughness: 0 }),
    ],
  };
}

const usual = runEngine(awkwardEngine(DEFAULT_SCHEME), { cycles: 2 });

test.each(ENGINE_SCHEMES)('%s balances its books on an awkward engine', (scheme) => {
  const result = runEngine(awkwardEngine(scheme), { cycles: 2 });
  expect(Math.max(result.massError, result.energyError, result.burntGasError)).toBeLessThan(1e-12);
  // A first-order scheme damps the waves more on these 50 mm cells. The next test shows that it converges.
  const tolerance = SCHEMES[scheme].order > 1 ? 0.03 : 0.06;
  expect(Math.abs(result.volumetricEfficiency - usual.volumetricEfficiency)).toBeLessThan(tolerance);
  expect(Math.max(...result.pipes.header.burntFraction)).toBeGreaterThan(0.5);
});

test.each(ENGINE_SCHEMES.filter((scheme) => SCHEMES[scheme].order === 1))(
  '%s closes on the default scheme at first order on that engine',
  (scheme) => {
    const filling = (name, cellSize) => runEngine(awkwardEngine(name, cellSize), { cycles: 2 }).volumetricEfficiency;
    const [coarse, fine] = [0.05, 0.0125].map((size) =>
      Math.abs(filling(scheme, size) - filling(DEFAULT_SCHEME, size)),
    );
    expect(Math.log(coarse / fine) / Math.log(4)).toBeGreaterThan(0.8);
  },
);

describe.each(SCHEME_NAMES)('%s', (scheme) => {
  test('leaves still gas in a taper still', () => {
    const model = rig(0.05, 0.01, {
      nodes: [plain('a', 'closed'), plain('b', 'ambient')],
      pipes: [pipe('a', 'b', 1, BULGE)],
    });
    const { velocity } = runRig(withScheme(model, scheme)).pipes['a-b'];
    expect(Math.max(...velocity.map(Math.abs))).toBeLessThan(1e-9);
  });

  test('feels the wall as Hagen and Poiseuille say', () => {
    const model = rig(0.2, 0.2, {
      nodes: [plain('a', 'ambient'), { id: 'b', type: 'ambient', pressure: 99_980 }],
      pipes: [pipe('a', 'b', 2, 0.003, { roughness: 0 })],
    });
    const { velocity } = runRig(withScheme(model, scheme)).pipes['a-b'];
    expect(velocity[5] / ((20 * 0.003 ** 2) / (32 * 1.846e-5 * 2))).toBeCloseTo(1, 0.7);
  });

  test('either solves each of Toro’s problems or stops and names itself', () => {
    for (const problem of TORO_PROBLEMS) {
      const model = withScheme(riemannRig(problem, 60), scheme);
      try {
        expect(densityError(model)).toBeLessThan(Math.max(problem.left[0], problem.right[0]) / 3);
      } catch (error) {
        if (!(error instanceof SolverError)) throw error;
        expect(error.message).toContain(`"${scheme}" went unstable in pipe "a-b"`);
      }
    }
  });

  test('repeats a run from a restored start', () => {
    const simulation = new Simulation(resolved(shockTube, { scheme }));
    const start = simulation.saveState();
    const run = () => {
      simulation.restore(start);
      for (let step = 0; step < 20; step++) simulation.step();
      return Array.from(simulation.mesh.density.subarray(2, -2));
    };
    const first = run();
    expect(Math.max(...run().map((value, k) => Math.abs(value - first[k])))).toBeLessThan(1e-8);
  });
});

test('only the unlimited schemes overshoot behind a shock', () => {
  const overshoots = (scheme: SchemeName) =>
    Math.max(...runRig(resolved(shockTube, { scheme })).pipes.duct.velocity) > 1.1 * 285.1;
  expect(SCHEME_NAMES.filter(overshoots)).toEqual(['central-rk4', 'lax-wendroff']);
});

test('an unstable scheme is not rescued', () => {
  expect(() => runRig(withScheme(riemannRig(TORO_PROBLEMS[2], 60), 'central-rk4'))).toThrow(
    /"central-rk4" went unstable/,
  );
});

test('random choice keeps a shock within one cell', () => {
  expect([1, 2, 3, 4, 5].map(vanDerCorput)).toEqual([0.5, 0.25, 0.75, 0.125, 0.625]);
  const { pressure } = runRig(resolved(shockTube, { scheme: 'random-choice' })).pipes.duct;
  expect(pressure.filter((value) => value > 110e3 && value < 280e3)).toEqual([]);
});

test('the gate names a scheme that cannot run the model', () => {
  const piston = rig(0.1, 0.01, {
    nodes: [{ id: 'a', type: 'piston', velocity: 10 }, plain('b', 'closed')],
    pipes: [pipe('a', 'b', 1, 0.05)],
  });
  const refusal = (model: Model, scheme: SchemeName) => JSON.stringify(resolveModel(model, { scheme }));
  expect(refusal(example('single'), 'random-choice')).toMatch(/random-choice.* runs rigs only/);
  expect(refusal(piston, 'weno3')).toMatch(/weno3.* cannot follow a piston/);
});
