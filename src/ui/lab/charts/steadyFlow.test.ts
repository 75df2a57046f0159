import { expect, it } from 'vitest';
import { AIR, pipe, plain, rig } from '../../../model/rigs';
import { lessSteadyFlow, readCell } from './pipeLines';
import { steadyFlowOf } from './steadyFlow';

const [ROWS, CELLS, DENSITY] = [101, 4, 1.2];
const reading = { quantity: 'pressure', lines: ['right', 'left', 'total'], ambientPressure: AIR.pressure };

/** The split lines in one row of a run whose gas is at ambient pressure, and moves as `velocityAt` says. */
function splitIn(row, velocityAt) {
  const nodes = [plain('a', 'ambient'), plain('b', 'ambient')];
  const model = rig(0.01, 0.1, { name: 'Pipe', nodes, pipes: [pipe('a', 'b', 1, 0.05, { id: 'tube' })] });
  const field = (valueAt) => Float32Array.from({ length: ROWS * CELLS }, (_, at) => valueAt(Math.floor(at / CELLS)));
  const gas = {
    pressure: field(() => AIR.pressure),
    velocity: field(velocityAt),
    density: field(() => DENSITY),
    gamma: field(() => 1.4),
  };
  const history = { rows: ROWS, columns: CELLS, pipes: [{ id: 'tube', offset: 0, cells: CELLS }], gas };
  const steady = steadyFlowOf({ model, history }, undefined);
  return lessSteadyFlow(readCell(gas, row * CELLS, false, reading), steady, 'tube', 0, row / (ROWS - 1));
}

it('shows no waves in a flow that has become steady, and ρcu / 2 each way while it still changes', () => {
  const startUp = (row) => Math.min(2, row / 25);
  for (const line of splitIn(80, startUp)) expect(line).toBeCloseTo(0, 3);
  const half = 0.5 * Math.sqrt(1.4 * AIR.pressure * DENSITY);
  const [right, left] = splitIn(25, startUp);
  expect(right / half).toBeCloseTo(1, 2);
  expect(left / half).toBeCloseTo(-1, 2);
  expect(splitIn(100, (row) => Math.cos(row - 100))[0] / half).toBeCloseTo(1, 2);
});
