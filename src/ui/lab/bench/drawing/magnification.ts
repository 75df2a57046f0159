import { rangeOf } from '../../../../analysis/scale';
import type { FlowPath } from '../../../../model/path';
import { gasConstants } from '../../../../model/sentWave';
import type { CycleRecord } from '../../../../live/report';

const LADDER = [1, 1.5, 2, 3, 4, 5, 7].flatMap((step) => [1, 10, 100, 1000].map((decade) => step * decade));
/** The most by which the dots' density may fall and rise, as shares of that at rest. */
const DENSITY_SWING = { down: 0.85, up: 1.5 };
/** Of the path's length: how far a piston may be drawn from where it started, and the room that it always has. */
export const PISTON_REACH = { most: 0.25, outwards: 0.08 };
/** For gas that is still until a hand stirs it. */
export const USUAL_MAGNIFICATION = 200;

/** Metres: the furthest that gas flows, one way, past any one place. */
function furthestFlow({ span, history: { rows, columns, gas } }: CycleRecord): number {
  let furthest = 0;
  for (let column = 0; column < columns; column++) {
    let flowed = 0;
    for (let row = 0; row < rows; row++) {
      flowed += (gas.velocity[row * columns + column] * span.seconds) / rows;
      furthest = Math.max(furthest, Math.abs(flowed));
    }
  }
  return furthest;
}

/**
 * The greatest round factor at which neither the dots nor the pistons overshoot.
 * It keeps a `held` one that is near, or any that is safe if it `holds`.
 */
export function magnificationOf(record: CycleRecord, length: number, held?: number, holds = false): number {
  const { model, history } = record;
  const { pressure } = model.ambient;
  const [low, high] = rangeOf([history.gas.pressure]);
  const swing = Math.max((high - pressure) / DENSITY_SWING.up, (pressure - low) / DENSITY_SWING.down);
  const strain = swing / (gasConstants(model).gamma * pressure);
  if (strain < 1e-6) return USUAL_MAGNIFICATION;
  const travel = (history.ends ?? [])
    .flat()
    .reduce((most, end) => Math.max(most, ...end.map((x) => Math.abs(x - end[0]))), 0);
  // Dots drawn further than the path's length would only race through it.
  const inView = length / furthestFlow(record);
  const greatest = Math.max(1, Math.min(1 / strain, (PISTON_REACH.most * length) / travel, inView));
  if (held !== undefined && held <= 1.1 * greatest && (holds || held > 0.6 * greatest)) return held;
  return Math.max(...LADDER.filter((factor) => factor <= greatest));
}

/** Spreads the dots out, where gas at many times the ambient pressure would merge them into lines. */
export function sparsenessOf({ model, history }: CycleRecord): number {
  const densest = (rangeOf([history.gas.pressure])[1] / model.ambient.pressure) ** (1 / gasConstants(model).gamma);
  return Math.min(4, Math.ceil(densest / (1 + DENSITY_SWING.up)));
}

/** Metres to leave free beyond the path's left and right ends, for pistons. */
export function pistonRooms(
  pistons: boolean[],
  path: FlowPath,
  record: CycleRecord | undefined,
  magnification: number,
): number[] {
  return [path.pipes[0], path.pipes[path.pipes.length - 1]].map((pipe, side) => {
    if (!pistons[side]) return 0;
    const end = side ^ Number(pipe.reversed);
    const places = record?.history.ends?.[record.history.pipes.findIndex(({ id }) => id === pipe.id)]?.[end] ?? [0];
    const outwards = Math.max(...places.map((x) => (end === 0 ? places[0] - x : x - places[0])));
    // In whole steps, so that small edits leave the drawing still.
    const step = PISTON_REACH.outwards * path.length;
    return step * Math.max(1, Math.ceil((magnification * outwards) / step));
  });
}
