/**
 * The default scheme on cells that stretch evenly between a pipe's moving ends [Sachdev and Groth 2007]. Through a face
 * that moves at w the flux is F − wU, and each cell's volume changes by exactly what its faces sweep, so that mass is
 * conserved and uniform gas stays uniform. A pipe with a piston has one diameter.
 */
import type { Gas } from '../gas/gas';
import type { PipeEnd } from '../nodes/pipeEnd';
import { conservedToPrimitive, updateCells } from './cells';
import { fluxHllc } from './fluxHllc';
import type { Mesh, Pipe } from './mesh';
import { MusclHllc } from './musclHllc';

export function stretchPipe(mesh: Mesh, pipe: Pipe, origin: number, length: number): void {
  const width = length / pipe.cells;
  pipe.origin = origin;
  pipe.length = length;
  for (let k = 0; k < pipe.cells; k++) {
    const i = pipe.first + k;
    pipe.x[k] = origin + (k + 0.5) * width;
    mesh.volume[i] = mesh.faceArea[i] * width;
    mesh.inverseVolume[i] = 1 / mesh.volume[i];
    mesh.inverseWidth[i] = mesh.inverseCflWidth[i] = 1 / width;
  }
}

/** A pipe with a piston, and its two ends. */
type MovingPipe = [from: PipeEnd, to: PipeEnd];

/** The velocity of the grid at a distance, in cells, from the `from` end. */
function gridVelocity([from, to]: MovingPipe, position: number): number {
  const share = position / from.pipe.cells;
  return share * to.wallVelocity - (1 - share) * from.wallVelocity;
}

export class MovingCells extends MusclHllc {
  private readonly moving: MovingPipe[];
  private readonly faceValues: { left: Float64Array; right: Float64Array }[];

  /** `ends` holds each pipe's `from` end, then its `to` end. */
  constructor(mesh: Mesh, gas: Gas, ends: PipeEnd[], pistons: { end: PipeEnd }[]) {
    super(mesh, gas);
    const names = ['density', 'velocity', 'pressure', 'energy'] as const;
    this.faceValues = [...names.map((name) => ({ left: mesh.left[name], right: mesh.right[name] })), ...mesh.scalars];
    this.moving = mesh.pipes
      .map((_, k): MovingPipe => [ends[2 * k], ends[2 * k + 1]])
      .filter((pair) => pistons.some(({ end }) => pair.includes(end)));
  }

  override predict(dt: number, firstOrder: boolean): void {
    super.predict(dt, firstOrder);
    const { inverseWidth } = this.mesh;
    // In half a step the faces have moved along their cells' slopes, at about the last step's speed.
    for (const ends of this.moving) {
      const { first, cells } = ends[0].pipe;
      for (const { left, right } of this.faceValues) {
        for (let k = 0; k < cells; k++) {
          const i = first + k;
          const shift = 0.5 * dt * gridVelocity(ends, k + 0.5) * inverseWidth[i] * (right[i] - left[i]);
          left[i] += shift;
          right[i] += shift;
        }
      }
    }
  }

  override advance(dt: number): void {
    const { mesh, moving } = this;
    const lengths = moving.map(([from, to]) => from.pipe.length + dt * (from.wallVelocity + to.wallVelocity));
    for (const ends of moving) this.fluxThroughMovingFaces(ends);
    updateCells(mesh, dt);
    moving.forEach(([{ pipe }], k) => {
      const { mass, momentum, energy } = mesh.conserved;
      for (const values of [mass, momentum, energy, ...mesh.scalars.map(({ partialDensity }) => partialDensity)]) {
        for (let i = pipe.first; i <= pipe.last; i++) values[i] *= pipe.length / lengths[k];
      }
    });
    conservedToPrimitive(mesh, this.gas);
    if (!(mesh.cflRate < Infinity)) return;

    let gridRate = 0;
    moving.forEach(([from, to], k) => {
      const { pipe } = from;
      stretchPipe(mesh, pipe, pipe.origin - dt * from.wallVelocity, lengths[k]);
      const fastest = Math.max(Math.abs(from.wallVelocity), Math.abs(to.wallVelocity));
      gridRate = Math.max(gridRate, fastest * mesh.inverseWidth[pipe.first]);
    });
    mesh.cflRate += gridRate;
  }

  /** Solves each face's Riemann problem as the face sees it, and turns the flux back into the pipe's frame. */
  private fluxThroughMovingFaces(ends: MovingPipe): void {
    const { mesh } = this;
    const { flow } = mesh;
    const { first, cells } = ends[0].pipe;
    for (let k = 1; k < cells; k++) {
      const i = first + k;
      const w = gridVelocity(ends, k);
      mesh.right.velocity[i - 1] -= w;
      mesh.left.velocity[i] -= w;
      fluxHllc(mesh, i, i);
      flow.energy[i] += w * (flow.momentum[i] + 0.5 * w * flow.mass[i]);
      flow.momentum[i] += w * flow.mass[i];
    }
  }
}
