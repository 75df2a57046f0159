import { SCALAR_NAMES } from '../solver/gas/scalars';
import type { Simulation } from '../solver/simulation';
import type { SimulationState } from '../solver/state';
import type { CycleSpan, GasField } from './frame';

/** Milliseconds on any steady clock. */
export type Clock = () => number;

/** A state from which a cycle can be replayed. */
export interface Checkpoint {
  progress: number;
  state: SimulationState;
}

export function spanOf({ crank, model }: Simulation): CycleSpan {
  return crank ? { seconds: crank.cycleSeconds, degrees: crank.cycleDegrees } : { seconds: model.duration ?? 0 };
}

/** From 0 to 1; exactly 1 after the step that ends a cycle or a rig's run. */
export function progressOf(simulation: Simulation): number {
  const { crank, model } = simulation;
  if (simulation.cycleEnded || simulation.finished) return 1;
  return crank ? simulation.angle / crank.cycleDegrees : simulation.time / (model.duration ?? Infinity);
}

const PRIMITIVES = ['pressure', 'velocity', 'temperature', 'density', 'gamma'] as const;

/** The arrays of the mesh that a `GasField` shows. A scalar that is not carried is left out, and so reads as 0. */
export function gasSources({ mesh }: Simulation): [name: keyof GasField, values: Float64Array][] {
  return [
    ...PRIMITIVES.map((name): [keyof GasField, Float64Array] => [name, mesh[name]]),
    ...mesh.scalars.map(({ name, fraction }): [keyof GasField, Float64Array] => [`${name}Fraction`, fraction]),
  ];
}

export function emptyGasField(size: number): GasField {
  const names = [...PRIMITIVES, ...SCALAR_NAMES.map((name) => `${name}Fraction`)];
  return Object.fromEntries(names.map((name) => [name, new Float32Array(size)])) as unknown as GasField;
}
