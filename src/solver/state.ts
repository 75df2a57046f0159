import type { CrankState } from './engine/crank';
import type { FreeWallState } from './pipe/freeWalls';
import type { PipeState } from './pipe/pipeState';

/** The gas of a whole simulation, by the ids of its parts. It can be posted to a worker, and is never stored. */
export interface SimulationState {
  time: number;
  angle: number;
  crank?: CrankState;
  freeWalls?: FreeWallState;
  pipes: Map<string, PipeState>;
  /** By `${type} ${id}`, so that a node that has changed its type starts afresh. */
  nodes: Map<string, unknown>;
}
