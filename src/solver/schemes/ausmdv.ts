/**
 * The AUSMDV flux between uniform cells [Wada and Liou 1997; Trescher 2007, §4.3]. With c the larger sound speed
 * and α = 2(p/ρ)/Σ(p/ρ), each side sends a share of its velocity and pressure through the face:
 *
 *   u± = ±α(u ± c)²/4c + (1 − α)(u ± |u|)/2      p± = p·(u ± c)²(2 ∓ u/c)/4c²      or all or nothing if supersonic
 *   ρu = u⁺ρL + u⁻ρR      ρu² = (1 + s)/2·(u⁺ρL·uL + u⁻ρR·uR) + (1 − s)/2·ρu·u_upwind      ρuH = ρu·H_upwind
 *
 * s = min(1, 10·|Δp|/p) turns to the sturdier first form at shocks. The scheme is first order.
 */
import { updateCells } from '../pipe/cells';
import { AlternativeScheme } from './alternativeScheme';

const SHOCK_SENSITIVITY = 10;

/** u⁺. The other side's is u⁻(u) = −u⁺(−u). */
function sentVelocity(u: number, c: number, alpha: number): number {
  const upwind = Math.max(u, 0);
  return Math.abs(u) > c ? upwind : (alpha * (u + c) * (u + c)) / (4 * c) + (1 - alpha) * upwind;
}

/** p⁺/p */
function sentPressure(mach: number): number {
  if (Math.abs(mach) > 1) return mach > 0 ? 1 : 0;
  return 0.25 * (mach + 1) * (mach + 1) * (2 - mach);
}

export class Ausmdv extends AlternativeScheme {
  /** At shocks the flux damps velocity 1.6 times as hard as an upwind flux, which shortens the stable step. */
  readonly cfl = 0.6;
  protected override readonly isFlat = true;

  protected update(dt: number): void {
    for (const { first, last } of this.mesh.pipes) for (let i = first + 1; i <= last; i++) this.fluxAusmdv(i);
    this.carryScalars(dt);
    updateCells(this.mesh, dt);
  }

  private fluxAusmdv(i: number): void {
    const { density, velocity, pressure, soundSpeed, conserved, flow, faceArea } = this.mesh;
    const uL = velocity[i - 1];
    const uR = velocity[i];
    const pL = pressure[i - 1];
    const pR = pressure[i];
    const c = Math.max(soundSpeed[i - 1], soundSpeed[i]);
    const alphaL = (2 * pL * density[i]) / (pL * density[i] + pR * density[i - 1]);
    const fromLeft = density[i - 1] * sentVelocity(uL, c, alphaL);
    const fromRight = -density[i] * sentVelocity(-uR, c, 2 - alphaL);

    const mass = fromLeft + fromRight;
    const upwind = mass > 0 ? i - 1 : i;
    const s = Math.min(1, (SHOCK_SENSITIVITY * Math.abs(pR - pL)) / Math.min(pL, pR));
    const carried = 0.5 * (1 + s) * (fromLeft * uL + fromRight * uR) + 0.5 * (1 - s) * mass * velocity[upwind];
    flow.mass[i] = faceArea[i] * mass;
    flow.momentum[i] = faceArea[i] * (carried + pL * sentPressure(uL / c) + pR * sentPressure(-uR / c));
    flow.energy[i] = (flow.mass[i] * (conserved.energy[upwind] + pressure[upwind])) / density[upwind];
  }
}
