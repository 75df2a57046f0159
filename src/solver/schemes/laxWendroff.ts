/**
 * The two-step Lax-Wendroff scheme [Lax and Wendroff 1960] in Richtmyer's form, for U_t + F_x = S:
 *
 *   U½ = (U[i−1] + U[i])/2 − Δt/2Δx·(F[i] − F[i−1]) + Δt/2·S      on each face, half a step on
 *   U ← U − Δt/Δx·ΔF(U½) + Δt·S½
 *
 * It is second order and has no limiter, so short waves lag behind each jump as wiggles.
 */
import { updateCells } from '../pipe/cells';
import { meanArea, AlternativeScheme, pressureNear } from './alternativeScheme';

export class LaxWendroff extends AlternativeScheme {
  readonly cfl = 0.9;

  protected update(dt: number): void {
    for (const { first, last } of this.mesh.pipes) for (let i = first + 1; i <= last; i++) this.halfStep(i, dt);
    this.carryScalars(dt);
    updateCells(this.mesh, dt);
  }

  private halfStep(i: number, dt: number): void {
    const { mesh } = this;
    const { mass, momentum, energy } = mesh.conserved;
    const { velocity, pressure, drag, heating } = mesh;
    const ratio = 0.5 * dt * mesh.inverseWidth[i];
    // The share of the gas between the two centres that crosses each of them in half a step.
    const scale = (2 * ratio) / (meanArea(mesh, i - 1) + meanArea(mesh, i));
    const entering = scale * meanArea(mesh, i - 1) * velocity[i - 1];
    const leaving = scale * meanArea(mesh, i) * velocity[i];

    const density = (0.5 + entering) * mass[i - 1] + (0.5 - leaving) * mass[i];
    const impulse = ratio * (pressure[i - 1] - pressure[i]) - 0.25 * dt * (drag[i - 1] + drag[i]);
    const u = ((0.5 + entering) * momentum[i - 1] + (0.5 - leaving) * momentum[i] + impulse) / density;
    const work = entering * pressure[i - 1] - leaving * pressure[i] + 0.25 * dt * (heating[i - 1] + heating[i]);
    const internal = (0.5 + entering) * energy[i - 1] + (0.5 - leaving) * energy[i] + work - 0.5 * density * u * u;
    const p = 0.5 * (pressureNear(mesh, i - 1, density, internal) + pressureNear(mesh, i, density, internal));
    this.setFlows(i, density, u, p, internal);
    // The tapered wall pushes back with these pressures.
    mesh.right.pressure[i - 1] = mesh.left.pressure[i] = p;
  }
}
