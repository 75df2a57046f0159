import { expect, test } from 'vitest';
import { findExample } from '../../model/examples';
import { resolveModel } from '../../model/resolve';
import { Simulation } from '../../solver/simulation';
import { CycleMeter } from './cycleMeter';
import { SETTLED_WITHIN } from './driver';

/** Whether each of cycles 30 to 34 counts as settled, with the inlet pressure off by `offset(cycle)` pascals. */
function verdicts(offset) {
  const model = resolveModel(findExample('single').document).value;
  const period = 120 / model.engine.rpm;
  model.solver.cellSize = 0.1;
  model.nodes[0].pressure = Array.from({ length: 36 }, (_, cycle) => [(cycle + 0.65) * period, 1e5 + offset(cycle)]);
  const simulation = new Simulation(model);
  const meter = new CycleMeter(simulation);
  simulation.recorders.push(meter);
  const settled = [];
  while (meter.cycles < 34) {
    simulation.step();
    settled[meter.cycles] = meter.distanceToGo < SETTLED_WITHIN;
  }
  return settled.slice(30);
}

test('a slight scatter between cycles counts as settled, and a drift of the same size does not', () => {
  expect(verdicts((cycle) => 4 * (cycle % 2))).not.toContain(false);
  expect(verdicts((cycle) => 4 * cycle)).not.toContain(true);
});
