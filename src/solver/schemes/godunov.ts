/**
 * Godunov's method [Godunov 1959; Toro 2009, chapter 6]: the gas is uniform in each cell, and each face takes the exact
 * solution of the Riemann problem between its two cells, on the ray x/t = 0:
 *
 *   F = F(U_exact(0; U[i−1], U[i]))
 *
 * It makes no wiggles, and is first order: it damps like a viscosity of c·Δx·(1 − Courant number)/2.
 */
import { type GasState, sampleRiemann, starState } from '../gas/exactRiemann';
import { updateCells } from '../pipe/cells';
import type { Mesh } from '../pipe/mesh';
import { energyNear, AlternativeScheme } from './alternativeScheme';

export function cellGas(mesh: Mesh, i: number): GasState {
  return { density: mesh.density[i], velocity: mesh.velocity[i], pressure: mesh.pressure[i], gamma: mesh.gamma[i] };
}

export class Godunov extends AlternativeScheme {
  readonly cfl = 0.9;
  protected override readonly isFlat = true;

  protected update(dt: number): void {
    const { mesh } = this;
    for (const { first, last } of mesh.pipes) {
      for (let i = first + 1; i <= last; i++) {
        const left = cellGas(mesh, i - 1);
        const right = cellGas(mesh, i);
        const star = starState(left, right);
        const { density, velocity, pressure } = sampleRiemann(left, right, star, 0);
        this.setFlows(
          i,
          density,
          velocity,
          pressure,
          energyNear(mesh, star.velocity >= 0 ? i - 1 : i, density, pressure),
        );
      }
    }
    this.carryScalars(dt);
    updateCells(mesh, dt);
  }
}
