/** The gas in a pipe: as the model starts it, and carried over from another mesh. */
import type { Model, PipeSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import type { ByScalar } from '../gas/scalars';
import { setCell } from './cells';
import type { Mesh, Pipe } from './mesh';

export interface PipeState {
  pressure: Float64Array;
  temperature: Float64Array;
  velocity: Float64Array;
  fractions: ByScalar<Float64Array>;
  layers: Float64Array[];
  entered: number;
}

/** A wall that finds its own temperature starts with gas as hot as itself, which spares the run some cycles. */
export function startingTemperature({ outside, wallTemperature }: PipeSpec, ambient: Model['ambient']): number {
  return (outside && wallTemperature) ?? ambient.temperature;
}

export function startPipe(mesh: Mesh, gas: Gas, pipe: Pipe, ambient: Model['ambient']): void {
  for (let k = 0; k < pipe.cells; k++) {
    const stretch = pipe.spec.initial?.find(({ upTo }) => (k + 0.5) / pipe.cells <= upTo);
    const { pressure, temperature } = stretch ?? { ...ambient, temperature: startingTemperature(pipe.spec, ambient) };
    const velocity = stretch?.velocity ?? 0;
    setCell(mesh, gas, pipe.first + k, { pressure, temperature, velocity, fractions: gas.air });
    for (const layer of mesh.wallMemory.layers) layer[pipe.first + k] = velocity;
  }
}

export function savePipe(mesh: Mesh, pipe: Pipe): PipeState {
  const copy = (values: Float64Array): Float64Array => values.slice(pipe.first, pipe.last + 1);
  return {
    pressure: copy(mesh.pressure),
    temperature: copy(mesh.temperature),
    velocity: copy(mesh.velocity),
    fractions: Object.fromEntries(mesh.scalars.map(({ name, fraction }) => [name, copy(fraction)])),
    layers: mesh.wallMemory.layers.map(copy),
    entered: pipe.entered,
  };
}

/** Stretches the saved gas over the pipe's present cells. */
export function restorePipe(mesh: Mesh, gas: Gas, pipe: Pipe, state: PipeState): void {
  pipe.entered = state.entered;
  const savedFractions = gas.scalars.map((name) => state.fractions[name]);
  const savedCells = state.pressure.length;
  for (let k = 0; k < pipe.cells; k++) {
    const position = Math.max(0, Math.min(savedCells - 1, ((k + 0.5) * savedCells) / pipe.cells - 0.5));
    const before = Math.floor(position);
    const after = Math.ceil(position);
    const read = (values: Float64Array): number =>
      values[before] + (position - before) * (values[after] - values[before]);
    const fractions = mesh.cellFractions;
    savedFractions.forEach((values, n) => (fractions[n] = values ? read(values) : 0));
    setCell(mesh, gas, pipe.first + k, {
      pressure: read(state.pressure),
      temperature: read(state.temperature),
      velocity: read(state.velocity),
      fractions,
    });
    mesh.wallMemory.layers.forEach((layer, n) => (layer[pipe.first + k] = read(state.layers[n])));
  }
}
