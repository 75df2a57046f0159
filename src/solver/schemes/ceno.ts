/**
 * Fourth-order CENO [Ivan and Groth 2007; Tobaldini Neto and Groth 2014, eqs. 22-23]. Each cell fits one cubic to the
 * conserved means of five cells, by least squares weighted with 1/distance², keeping its own mean:
 *
 *   q(ξ) = q̄ + D₁ξ + D₂(ξ² − 1/12) + D₃ξ³      ξ in cells from its centre
 *
 * It then asks how well that cubic foretells its neighbours' own, at their centres:
 *
 *   S = α/(1 − α)·(5 − 4)/(4 − 1)      α = 1 − Σ(q_neighbour − q)² / Σ(q_neighbour − q̄)²
 *
 * A cell whose S is below the cut-off, or that lies beside an end, takes limited linear slopes instead. The flux is
 * HLLC and the time step classic Runge-Kutta.
 */
import { fluxHllc } from '../pipe/fluxHllc';
import type { FaceStates } from '../pipe/mesh';
import { predictFaces } from '../pipe/musclHancock';
import { MethodOfLines } from './methodOfLines';
import { pressureNear } from './alternativeScheme';
import { CLASSIC_RK4 } from './rungeKutta';

/** Fitted for one dimension: a captured shock falls below it, a pulse a dozen cells wide does not. */
const CUT_OFF = 100;
/** Relative differences below this are too small to judge, and count as smooth. */
const NEGLIGIBLE = 1e-4;

/** The cubics of one conserved quantity. */
class Cubics {
  private readonly d1: Float64Array;
  private readonly d2: Float64Array;
  private readonly d3: Float64Array;

  constructor(private readonly means: Float64Array) {
    [this.d1, this.d2, this.d3] = [1, 2, 3].map(() => new Float64Array(means.length));
  }

  fit(first: number, last: number): void {
    const q = this.means;
    for (let i = first; i <= last; i++) {
      const near = 0.5 * (q[i + 1] - q[i - 1]);
      this.d3[i] = (0.5 * (q[i + 2] - q[i - 2]) - 2 * near) / 6;
      this.d1[i] = near - 1.25 * this.d3[i];
      this.d2[i] = (q[i + 1] + q[i - 1] - 2 * q[i]) / 4 + (q[i + 2] + q[i - 2] - 2 * q[i]) / 16;
    }
  }

  at(i: number, xi: number): number {
    return this.means[i] - this.d2[i] / 12 + xi * (this.d1[i] + xi * (this.d2[i] + xi * this.d3[i]));
  }

  isSmooth(i: number, scale: number): boolean {
    let misfit = 0;
    let variation = 0;
    for (let step = -2; step <= 2; step++) {
      const theirs = this.at(i + step, 0);
      const miss = theirs - this.at(i, step);
      misfit += miss * miss;
      variation += (theirs - this.means[i]) * (theirs - this.means[i]);
    }
    return variation < NEGLIGIBLE * NEGLIGIBLE * scale * scale || variation - misfit > 3 * CUT_OFF * misfit;
  }
}

export class Ceno extends MethodOfLines {
  readonly cfl = 0.7;
  protected readonly stepper = this.createStepper(CLASSIC_RK4);
  private readonly mass = new Cubics(this.mesh.conserved.mass);
  private readonly momentum = new Cubics(this.mesh.conserved.momentum);
  private readonly energy = new Cubics(this.mesh.conserved.energy);

  protected findFlows(first: number, last: number): void {
    const { mesh, mass, momentum, energy } = this;
    mass.fit(first + 2, last - 2);
    momentum.fit(first + 2, last - 2);
    energy.fit(first + 2, last - 2);
    for (let i = first; i <= last; i++) {
      const isSmooth =
        i >= first + 4 &&
        i <= last - 4 &&
        mass.isSmooth(i, mesh.density[i]) &&
        momentum.isSmooth(i, mesh.density[i] * mesh.soundSpeed[i]) &&
        energy.isSmooth(i, mesh.pressure[i] * mesh.energyPerPressure[i]);
      const isCubic = isSmooth && this.setFace(mesh.left, i, -0.5) && this.setFace(mesh.right, i, 0.5);
      if (!isCubic) predictFaces(mesh, i, i, 0, false);
    }
    fluxHllc(mesh, first + 1, last);
  }

  /** Returns whether the cubics give a real gas there. */
  private setFace(face: FaceStates, i: number, xi: number): boolean {
    const density = this.mass.at(i, xi);
    const velocity = this.momentum.at(i, xi) / density;
    face.density[i] = density;
    face.velocity[i] = velocity;
    face.energy[i] = this.energy.at(i, xi) - 0.5 * density * velocity * velocity;
    face.pressure[i] = pressureNear(this.mesh, i, density, face.energy[i]);
    return density > 0 && face.pressure[i] > 0;
  }
}
