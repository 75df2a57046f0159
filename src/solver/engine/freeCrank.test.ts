import { expect, test } from 'vitest';
import { runEngine } from '../../analysis/run/runModel';
import { example } from '../../model/rigs';
import { Simulation } from '../simulation';

function free(crank, rpm, engine = {}) {
  const model = example('single', { rpm, cellSize: 0.07 });
  return { ...model, engine: { ...model.engine, ...engine, crank } };
}

function speedsOver(simulation, seconds) {
  const speeds = [];
  const end = simulation.time + seconds;
  while (simulation.time < end) {
    simulation.step();
    speeds.push(simulation.crank.rpm);
  }
  return speeds;
}

const highest = (values) => values.reduce((a, b) => Math.max(a, b));

test.each([0.01, 0.05])('with no load and %f kg·m², the limiter holds it just under the limit', (inertia) => {
  const top = highest(speedsOver(new Simulation(free({ inertia, reciprocatingMass: 0.5, revLimit: 7000 }, 5000)), 0.8));
  expect(top).toBeLessThanOrEqual(7000);
  expect(top).toBeGreaterThan(6300);
});

test('a constant load stops a coasting crank after I·ω/M seconds', () => {
  const open = { diameter: 0.004, cd: 1, lift: [[0, 0.001]] };
  const bare = { intake: open, exhaust: open, combustion: undefined, friction: undefined, bore: 0.01 };
  const simulation = new Simulation({
    ...free({ inertia: 0.05, load: { torque: 20, inertia: 0.05 } }, 300, bare),
    pipes: [],
  });
  while (!simulation.crank.isStalled) simulation.step();
  expect(simulation.time).toBeCloseTo((0.1 * 10 * Math.PI) / 20, 3);
});

test('a run that stalls says so', () => {
  expect(() => runEngine(free({ inertia: 0.05, load: { torque: 200 } }, 2000))).toThrow(/stalled.*engine\.crank\.load/);
});

test('the starter takes it from rest to running, and drops out', () => {
  const simulation = new Simulation(free({ inertia: 0.08, starter: { torque: 150, rpm: 900 } }, 1000));
  simulation.crank.setSpeed(0);
  expect(highest(speedsOver(simulation, 1))).toBeGreaterThan(2000);
  expect(simulation.crank.starterOn).toBe(false);
  expect(simulation.balanceErrors().energy).toBeLessThan(1e-10);
});
