/**
 * Third-order WENO on ρ, u and p with Roe's flux [Morinishi and Fukui 2011, eqs. 6-13]. With Δ₀ the difference across
 * a face and Δ₁ the one behind the cell, the cell puts on that face
 *
 *   q + (ω₀Δ₀ + ω₁Δ₁)/2      ω₀ : ω₁ = 2/(Δ₀² + ε) : 1/(Δ₁² + ε)
 *
 * Smooth flow gives the third-order weights ⅔ and ⅓; a jump gets almost none. Two choices keep third order, which the
 * paper's would lose: ε shrinks as Δx², so that a crest is not taken for a jump, and the time step has three stages.
 */
import { MethodOfLines } from './methodOfLines';
import { energyNear } from './alternativeScheme';
import { RoeWaves } from './roeWaves';
import { SSP_RK3 } from './rungeKutta';

function towardsFace(across: number, behind: number, epsilon: number): number {
  const weightAcross = 2 * (behind * behind + epsilon);
  const weightBehind = across * across + epsilon;
  return (0.5 * (weightAcross * across + weightBehind * behind)) / (weightAcross + weightBehind);
}

/** Differences well below `gentle` count as smooth. */
function reconstruct(values: Float64Array, i: number, gentle: number, left: Float64Array, right: Float64Array): void {
  const back = values[i] - values[i - 1];
  const ahead = values[i + 1] - values[i];
  left[i] = values[i] - towardsFace(back, ahead, gentle * gentle);
  right[i] = values[i] + towardsFace(ahead, back, gentle * gentle);
}

export class Weno3 extends MethodOfLines {
  readonly cfl = 0.7;
  protected readonly stepper = this.createStepper(SSP_RK3);
  private readonly waves = new RoeWaves(this.mesh, this.mesh.right, this.mesh.left);

  protected findFlows(first: number, last: number): void {
    const { mesh } = this;
    const { density, velocity, pressure, left, right } = mesh;
    // A slope that would take the whole pipe to double a value is gentle. A few cells resolve nothing gentle.
    const share = 1 / Math.max(50, last - first + 1);
    for (let i = first; i <= last; i++) {
      reconstruct(density, i, share * density[i], left.density, right.density);
      reconstruct(velocity, i, share * mesh.soundSpeed[i], left.velocity, right.velocity);
      reconstruct(pressure, i, share * pressure[i], left.pressure, right.pressure);
      left.energy[i] = energyNear(mesh, i, left.density[i], left.pressure[i]);
      right.energy[i] = energyNear(mesh, i, right.density[i], right.pressure[i]);
    }
    for (let i = first + 1; i <= last; i++) this.waves.fluxRoe(i);
  }
}
