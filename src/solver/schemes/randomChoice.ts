/**
 * Glimm's random-choice method [Glimm 1965; Shi and Gottlieb 1986, eqs. 38-39]. Nothing is averaged: each cell
 * takes the exact Riemann solution at one point, the fraction θ of the way across it,
 *
 *   θ < ½: from its left face, at x/t = θ·Δx/Δt      otherwise: from its right face, at x/t = (θ − 1)·Δx/Δt
 *
 * θ follows van der Corput's sequence, one number a step. Taper and walls act afterwards (Sod's splitting). Jumps stay
 * perfectly sharp but move by whole cells, so mass and energy are conserved only on average.
 */
import { type GasState, sampleRiemann, starState } from '../gas/exactRiemann';
import type { Fractions } from '../gas/scalars';
import type { PipeEnd } from '../nodes/pipeEnd';
import { saveCells, setCell } from '../pipe/cells';
import { cellGas } from './godunov';
import { AlternativeScheme } from './alternativeScheme';

/** The binary digits of `n`, mirrored behind the point: ½, ¼, ¾, ⅛, … */
export function vanDerCorput(n: number): number {
  let sum = 0;
  for (let rest = n, place = 0.5; rest > 0; rest >>= 1, place /= 2) sum += (rest & 1) * place;
  return sum;
}

/** The state that the node found at the end, which sends the node's own wave into the pipe. */
function endGas({ density, velocity, outward, pressure, gamma }: PipeEnd): GasState {
  return { density, velocity: outward * velocity, pressure, gamma };
}

export class RandomChoice extends AlternativeScheme {
  /** Waves from a cell's two faces must not meet. */
  readonly cfl = 0.45;
  protected override readonly isFlat = true;
  private count = 0;

  override reset(): void {
    super.reset();
    this.count = 0;
  }

  protected update(dt: number): void {
    const { mesh, ends } = this;
    saveCells(mesh);
    const theta = vanDerCorput(++this.count);
    const face = theta < 0.5 ? 0 : 1;
    mesh.pipes.forEach(({ first, cells }, index) => {
      const inside = Array.from({ length: cells }, (_, k) => cellGas(mesh, first + k));
      const [from, to] = [ends[2 * index], ends[2 * index + 1]];
      const row = [endGas(from), ...inside, endGas(to)];
      const rows = mesh.scalars.map(({ fraction }, n) => [
        from.fractions[n],
        ...fraction.subarray(first, first + cells),
        to.fractions[n],
      ]);
      const ray = (theta - face) / (dt * mesh.inverseWidth[first]);
      for (let k = 0; k < cells; k++) {
        const left = row[k + face];
        const right = row[k + face + 1];
        const star = starState(left, right);
        const source = k + face + (ray <= star.velocity ? 0 : 1);
        rows.forEach((fractions, n) => (mesh.cellFractions[n] = fractions[source]));
        this.setWithSources(first + k, sampleRiemann(left, right, star, ray), mesh.cellFractions, dt);
      }
    });
  }

  private setWithSources(i: number, sample: GasState, fractions: Fractions, dt: number): void {
    const { mesh, gas } = this;
    const densityRatio = Math.exp(-dt * sample.velocity * mesh.taper[i]);
    const density = sample.density * densityRatio;
    const temperature = (sample.pressure * densityRatio ** sample.gamma) / (density * gas.gasConstant(fractions));
    setCell(mesh, gas, i, {
      pressure: sample.pressure * densityRatio ** sample.gamma,
      temperature,
      velocity: sample.velocity,
      fractions,
    });
    mesh.conserved.momentum[i] -= dt * mesh.drag[i];
    mesh.conserved.energy[i] += dt * mesh.heating[i];
  }
}
