/** A steady flow splits into two waves of opposite sign, which go nowhere. This finds them, to be taken away. */
import { rangeOf } from '../../../analysis/scale';
import type { CycleRecord, GasHistory } from '../../../live/report';
import { pathThrough, type Selection } from '../../../model/path';
import { sidePressures } from '../../../model/sidePressures';
import { readCell, type PipeReading, type SteadyFlow } from './pipeLines';

/** A rig's flow is steady once it stays within this share of its run's range, for at least this share of the run. */
const STEADY = { within: 0.04, atLeast: 0.1 };
const ROWS_AVERAGED = 90;

/** The first row from which the gas stays as it ends. */
function firstSteadyRow({ rows, columns, gas }: GasHistory): number {
  const lastChanges = [gas.pressure, gas.velocity].map((values) => {
    const [low, high] = rangeOf([values]);
    const last = values.subarray((rows - 1) * columns);
    return values.findLastIndex(
      (value, index) => Math.abs(value - last[index % columns]) > STEADY.within * (high - low),
    );
  });
  return Math.floor(Math.max(...lastChanges) / columns) + 1;
}

/** An engine's steady flow is its cycle's mean. A rig's is its last state, from the time that its gas has stopped changing. */
export function steadyFlowOf(
  { model, history }: CycleRecord,
  selection: Selection | undefined,
): SteadyFlow | undefined {
  const { rows, columns, gas } = history;
  const first = model.engine ? 0 : firstSteadyRow(history);
  if (first > (1 - STEADY.atLeast) * rows) return undefined;
  const averaged = model.engine
    ? Array.from({ length: ROWS_AVERAGED }, (_, share) => Math.round((share * (rows - 1)) / ROWS_AVERAGED))
    : [rows - 1];
  const ambientPressure = model.ambient.pressure;
  const reading: PipeReading = { quantity: 'pressure', lines: ['right', 'left'], ambientPressure };
  const centres = sidePressures(model);
  const waves = new Map<string, number[][]>();
  for (const { id, side, reversed } of pathThrough(model, selection).pipes) {
    const { offset = 0, cells = 0 } = history.pipes.find((slice) => slice.id === id) ?? {};
    const means = Array.from({ length: cells }, (_, cell) => {
      // Each wave is left swinging about its side's own pressure.
      const mean = [ambientPressure - centres[side], ambientPressure - centres[side]];
      for (const row of averaged) {
        readCell(gas, row * columns + offset + cell, reversed, reading).forEach(
          (wave, way) => (mean[way] += wave / averaged.length),
        );
      }
      return mean;
    });
    waves.set(id, reversed ? means.reverse() : means);
  }
  return { from: first / (rows - 1), waves };
}
