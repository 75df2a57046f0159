import { afterEach, expect, test, vi } from 'vitest';
import { runCycles } from '../analysis/run/driver';
import { runEngine } from '../analysis/run/runModel';
import { EXAMPLES } from '../model/examples';
import { example } from '../model/rigs';
import { frozenExample } from '../testing/frozenExamples';
import { Simulation } from './simulation';

afterEach(() => vi.restoreAllMocks());

function running(model, kernel) {
  const simulation = new Simulation(model, { kernel });
  runCycles(simulation, 1);
  while (simulation.angle < 200) simulation.step();
  return simulation;
}

test.each(EXAMPLES)('$id runs with no warning', ({ id }) => {
  expect(runEngine(example(id), { cycles: 4 }).warnings).toEqual([]);
});

test('a balance that is not a number does not read as perfect', () => {
  const simulation = running(example('single'));
  Object.assign(simulation.cylinders[0].chamber.held, { mass: NaN, energy: NaN });
  expect(simulation.balanceErrors()).toEqual({ mass: NaN, energy: NaN, burnt: NaN, vapour: NaN });
});

test('the rev limiter says why an unloaded engine makes no power', () => {
  const { warnings } = runEngine(example('free-running', { knobs: { throttle: 1, load: 0 } }), { cycles: 60 });
  expect(warnings).toEqual([expect.stringMatching(/rev limiter/)]);
});

test('the fall to the slow kernel is told, and a choice of it is not', () => {
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(function refuse() {
    throw new WebAssembly.CompileError();
  });
  expect(runEngine(example('single'), { cycles: 1 }).warnings).toEqual([expect.stringMatching(/plain JavaScript/)]);
  expect(runEngine(example('single'), { cycles: 1, kernel: 'typescript' }).warnings).toEqual([]);
});

test('an end that did not converge is named', () => {
  const simulation = running(frozenExample('single-2'));
  const { end } = simulation.cylinders[0].exhaust;
  const reachVelocity = end.reachVelocity.bind(end);
  // The first call finds the direction, and the second is the search's first trial.
  const spoil = (velocity) => (reachVelocity(velocity), (end.gammaFactor = NaN));
  vi.spyOn(end, 'reachVelocity').mockImplementationOnce(reachVelocity).mockImplementationOnce(spoil);
  simulation.step();
  expect(simulation.warnings()).toContainEqual(expect.stringMatching(/"cyl1.exhaust" did not converge \(once\)/));
});

test.each(['simd', 'typescript'])(
  'with the %s kernel a retried step is told, and its failed tries leave no trace',
  (kernel) => {
    const [retried, direct] = [running(example('single'), kernel), running(example('single'), kernel)];
    const dt = retried.longestStep();
    vi.spyOn(retried.nodes[0], 'applyBoundaryConditions').mockReturnValueOnce(false).mockReturnValueOnce(false);
    retried.step();
    expect(retried.warnings()).toEqual([
      expect.stringMatching(/^One step was retried.* node "\w+" at 20\d° of cycle 2/),
    ]);

    // The same short, first-order step, with no failed try before it.
    const predict = direct.scheme.predict.bind(direct.scheme);
    vi.spyOn(direct.scheme, 'predict').mockImplementation((length) => predict(length, true));
    vi.spyOn(direct, 'longestStep').mockReturnValue(dt * 0.4 * 0.4);
    direct.step();
    expect(retried.saveState().pipes).toEqual(direct.saveState().pipes);
  },
);
