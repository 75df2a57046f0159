import { wavePressures } from '../../../analysis/waves/split';
import type { PathPipe } from '../../../model/path';
import type { PipeQuantity } from '../labView';
import type { Frame, GasField, PipeSlice } from '../../../live/frame';

export type PipeLine = 'total' | 'right' | 'left';

export interface PipeReading {
  quantity: PipeQuantity;
  lines: PipeLine[];
  ambientPressure: number;
}

/** One cell's value on each of the reading's lines, in SI units. Pressures count from ambient; right is along the path. */
export function readCell(gas: GasField, cell: number, reversed: boolean, reading: PipeReading): number[] {
  const velocity = reversed ? -gas.velocity[cell] : gas.velocity[cell];
  if (reading.quantity === 'velocity') return [velocity];
  if (reading.quantity === 'temperature') return [gas.temperature[cell]];
  const pressure = gas.pressure[cell];
  const ambient = reading.ambientPressure;
  if (reading.lines.length === 1) return [pressure - ambient];
  const waves = wavePressures({ pressure, velocity, density: gas.density[cell], gamma: gas.gamma[cell] }, ambient);
  return reading.lines.map((line) => (line === 'total' ? pressure : waves[line]) - ambient);
}

export interface SteadyFlow {
  /** The share of the cycle from which it holds. */
  from: number;
  /** By pipe id, at even places along the path: its part in the right- and the left-running wave. */
  waves: Map<string, number[][]>;
}

/** A split reading's values, with the steady flow taken out of its two waves. */
export function lessSteadyFlow(
  values: number[],
  steady: SteadyFlow | undefined,
  pipe: string,
  fraction: number,
  progress: number,
): number[] {
  const places = steady && progress >= steady.from ? steady.waves.get(pipe) : undefined;
  if (!places?.length) return values;
  const parts = places[Math.min(places.length - 1, Math.floor(fraction * places.length))];
  return values.map((value, line) => value - (parts[line] ?? 0));
}

/**
 * At most `most` of a pipe's cells in the path's direction, both end cells among them, each with the fraction of the
 * pipe at which it is drawn. The end cells are drawn at the ends, so that the line spans the pipe.
 */
export function cellsAlong(slice: PipeSlice, pipe: PathPipe, most: number): { cell: number; fraction: number }[] {
  const count = Math.max(2, Math.min(slice.cells, Math.round(most)));
  return Array.from({ length: count }, (_, point) => {
    const along = Math.round((point * (slice.cells - 1)) / (count - 1));
    const fraction = point === 0 ? 0 : point === count - 1 ? 1 : (along + 0.5) / slice.cells;
    return { cell: slice.offset + (pipe.reversed ? slice.cells - 1 - along : along), fraction };
  });
}

/** Where a fraction of a pipe's cells, counted along the path, now lies: a piston may have moved the pipe's ends. */
export function movedFraction({ pipes, rig }: Frame, pipe: PathPipe, fraction: number): number {
  const motion = rig?.pipes[pipes.findIndex(({ id }) => id === pipe.id)];
  if (!motion) return fraction;
  const start = pipe.reversed ? pipe.length - motion.origin - motion.length : motion.origin;
  return (start + fraction * motion.length) / pipe.length;
}
