/**
 * Central differences with the classic fourth-order Runge-Kutta method [Stark 1988, eqs. 25-29]:
 *
 *   ∂q/∂x ≈ (q[i+1] − q[i−1]) / 2Δx,   which puts the mean of two cells on the face between them
 *
 * Nothing damps a wave, and short waves travel too slowly, so every jump sheds wiggles. Stark differences ρ, u and p.
 * Here their means form fluxes instead, so that the pipes conserve mass and energy.
 */
import { MethodOfLines } from './methodOfLines';
import { energyNear } from './alternativeScheme';
import { CLASSIC_RK4 } from './rungeKutta';

export class CentralRk4 extends MethodOfLines {
  readonly cfl = 0.8;
  protected readonly stepper = this.createStepper(CLASSIC_RK4);

  protected findFlows(first: number, last: number): void {
    const { mesh } = this;
    const { density, velocity, pressure } = mesh;
    for (let i = first + 1; i <= last; i++) {
      const energy =
        energyNear(mesh, i - 1, density[i - 1], pressure[i - 1]) + energyNear(mesh, i, density[i], pressure[i]);
      this.setFlows(
        i,
        0.5 * (density[i - 1] + density[i]),
        0.5 * (velocity[i - 1] + velocity[i]),
        0.5 * (pressure[i - 1] + pressure[i]),
        0.5 * energy,
      );
    }
  }
}
