import type { Table } from '../model/types';
import type { ScalarName } from '../solver/gas/scalars';

/** The gas in every cell. Pipes follow one another in the model's order, each from its `from` end to its `to` end. */
export interface GasField extends Record<`${ScalarName}Fraction`, Float32Array> {
  pressure: Float32Array;
  velocity: Float32Array;
  temperature: Float32Array;
  density: Float32Array;
  gamma: Float32Array;
}

export interface PipeSlice {
  id: string;
  /** Where the pipe starts in a `GasField`. */
  offset: number;
  cells: number;
}

export interface ChamberFrame extends Record<`${ScalarName}Fraction`, number> {
  id: string;
  pressure: number;
  temperature: number;
}

export interface CylinderFrame extends ChamberFrame {
  /** The cylinder's own crank angle, 0 at its firing TDC. */
  angle: number;
  volume: number;
  intakeLift: number;
  exhaustLift: number;
  /** kg/s, positive into the cylinder. */
  intakeFlow: number;
  /** kg/s, positive out of the cylinder. */
  exhaustFlow: number;
  /** The Wiebe fraction while the charge burns, otherwise 0. */
  burning: number;
  /** Of a two-stroke, whose lifts are the uncovered heights of its ports. */
  crankcasePressure?: number;
  crankcaseTemperature?: number;
  crankcaseBurntFraction?: number;
  reedLift?: number;
}

/** An engine's cycle, or the whole of a rig's run. */
export interface CycleSpan {
  seconds: number;
  /** Crank degrees; a rig has none. */
  degrees?: number;
}

/** Where a rig's pipe is, and where its gas has got to. Only a piston moves a pipe's ends. */
export interface PipeMotion {
  /** Of its `from` end, from where that started. */
  origin: number;
  length: number;
  /** At each face: how far the gas there is from its place at rest, towards the `to` end. */
  displacement: Float32Array;
}

export interface EndFlow {
  /** Positive out of the pipe. At a piston it is the piston's own. */
  velocity: number;
  choked: boolean;
}

export interface HandMotion {
  /** The piston's velocity over time since it was taken hold of. */
  velocity: Table;
  /** The target at which it has come to rest, if it has. */
  restsAt?: number;
}

export interface RigFrame {
  /** In the model's order. */
  pipes: PipeMotion[];
  /** Each pipe's `from` end, then its `to` end. */
  ends: EndFlow[];
  /** A hand has changed the run, which goes on without end and is no longer the recorded one. */
  isByHand?: boolean;
  hand?: HandMotion;
}

/** A free crank's speeds, in rpm. */
export interface CrankFrame {
  /** Smoothed over about a cycle. */
  rpm: number;
  /** Of any instant since the last frame. */
  lowest: number;
  highest: number;
  /** `jammed`: the starter is on, and cannot turn it. */
  state: 'running' | 'limiting' | 'cranking' | 'coasting' | 'off' | 'stalled' | 'jammed';
}

/** One instant of the running simulation, in SI units. */
export interface Frame {
  /** Simulated seconds. It jumps on a scrub or an edit. */
  time: number;
  /** The engine's crank angle; 0 for a rig. */
  angle: number;
  /** How far through the engine's cycle or the rig's duration, from 0 to 1. */
  progress: number;
  span: CycleSpan;
  pipes: PipeSlice[];
  gas: GasField;
  /** Every node's channels, by its id and their names. `cylinders` and `volumes` are typed views of some. */
  nodes: Record<string, Record<string, number>>;
  cylinders: CylinderFrame[];
  /** The other nodes that hold gas. */
  volumes: ChamberFrame[];
  rig?: RigFrame;
  crank?: CrankFrame;
}
