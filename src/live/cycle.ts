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

/** Reading the clock costs as much as stepping some cells, so it is read only after this many steps. */
export function stepsPerLook({ mesh }: Simulation): number {
  return Math.ceil(2000 / (mesh.size + 50));
}

/** Each field of a `GasField`, and its name in the mesh. */
export const GAS_FIELDS = [
  ['pressure', 'pressure'],
  ['velocity', 'velocity'],
  ['temperature', 'temperature'],
  ['density', 'density'],
  ['burntFraction', 'burnt'],
  ['gamma', 'gamma'],
] as const;

export function emptyGasField(size: number): GasField {
  return Object.fromEntries(GAS_FIELDS.map(([name]) => [name, new Float32Array(size)])) as unknown as GasField;
}
