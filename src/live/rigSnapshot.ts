/**
 * What only a rig's frames show. Gas cannot overtake gas, so each bit is known by the mass to its left, less what has
 * come in at the end. Its displacement thus follows from the present state alone, whatever was played before.
 */
import type { Pipe } from '../solver/pipe/mesh';
import type { Simulation } from '../solver/simulation';
import type { EndFlow, PipeMotion, RigFrame } from './frame';

interface Placed {
  origin: number;
  length: number;
  /** At each face: the mass that names the gas there. */
  labels: Float64Array;
}

function placed({ mesh }: Simulation, { origin, length, first, cells, entered }: Pipe): Placed {
  const labels = new Float64Array(cells + 1).fill(-entered);
  for (let k = 0; k < cells; k++) labels[k + 1] = labels[k] + mesh.density[first + k] * mesh.volume[first + k];
  return { origin, length, labels };
}

/** Where the gas at each face would lie at ambient pressure. A wave that starts in the pipe has come from the left. */
function restingPlaces({ mesh, model }: Simulation, { length, first, cells }: Pipe): Float64Array {
  const places = new Float64Array(cells + 1).fill(length);
  for (let k = cells - 1; k >= 0; k--) {
    const swelling = (mesh.pressure[first + k] / model.ambient.pressure) ** (1 / mesh.gamma[first + k]);
    places[k] = places[k + 1] - (swelling * length) / cells;
  }
  return places;
}

export class RigSnapshot {
  private readonly rest: { labels: Float64Array; places: Float64Array }[];
  private pipes: Placed[] = [];
  private ends: EndFlow[] = [];

  /** The simulation must not have stepped yet. */
  constructor(private readonly simulation: Simulation) {
    this.rest = simulation.pipes.map((pipe) => ({
      labels: placed(simulation, pipe).labels,
      places: restingPlaces(simulation, pipe),
    }));
    this.take();
  }

  take(): void {
    const { simulation } = this;
    this.pipes = simulation.pipes.map((pipe) => placed(simulation, pipe));
    this.ends = simulation.ends.map(({ velocity, choked }) => ({ velocity, choked }));
  }

  blend(later: RigSnapshot, share: number): RigFrame {
    const mix = (from: number, to: number): number => from + share * (to - from);
    const pipes = this.pipes.map((before, index): PipeMotion => {
      const after = later.pipes[index];
      const { labels, places } = this.rest[index];
      const [origin, length, cells] = [
        mix(before.origin, after.origin),
        mix(before.length, after.length),
        labels.length - 1,
      ];
      const displacement = new Float32Array(cells + 1);
      for (let face = 0, k = 0; face <= cells; face++) {
        const label = mix(before.labels[face], after.labels[face]);
        while (k < cells - 1 && labels[k + 1] < label) k++;
        const place = places[k] + ((places[k + 1] - places[k]) * (label - labels[k])) / (labels[k + 1] - labels[k]);
        displacement[face] = origin + (length * face) / cells - place;
      }
      return { origin, length, displacement };
    });
    return { pipes, ends: later.ends };
  }
}
