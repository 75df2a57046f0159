/**
 * Roe's linearisation [Roe 1981]: with averages weighted by √ρ, the jump between two states is exactly a sum of waves,
 *
 *   ΔU = Σ strength·R      speeds u − c, u, u + c      R = (1, u − c, H − uc), (1, u, u²/2), (1, u + c, H + uc)
 *
 * and a flux is the mean of the two sides' fluxes plus a multiple of each R. A fourth wave, R = (0, 0, 1) at speed u,
 * takes the energy that a change of specific heat leaves over. It vanishes in a perfect gas.
 */
import type { FaceStates, Mesh } from '../pipe/mesh';

export const WAVES = 4;

export class RoeWaves {
  // WAVES entries for each face.
  readonly strength: Float64Array;
  readonly speed: Float64Array;
  /** How fast the wave fans out. */
  private readonly spread: Float64Array;
  /** The multiples of R that `writeFlows` adds. */
  readonly weight = new Float64Array(WAVES);
  private readonly enthalpy: Float64Array;

  /** Face i lies between `before` of cell i − 1 and `after` of cell i. */
  constructor(
    private readonly mesh: Mesh,
    private readonly before: FaceStates,
    private readonly after: FaceStates,
  ) {
    [this.strength, this.speed, this.spread] = [0, 1, 2].map(() => new Float64Array(WAVES * mesh.size));
    this.enthalpy = new Float64Array(mesh.size);
  }

  split(i: number): void {
    const { before, after, strength, speed, spread } = this;
    const { gamma } = this.mesh;
    const rhoL = before.density[i - 1];
    const rhoR = after.density[i];
    const uL = before.velocity[i - 1];
    const uR = after.velocity[i];
    const pL = before.pressure[i - 1];
    const pR = after.pressure[i];
    const energyL = before.energy[i - 1] + 0.5 * rhoL * uL * uL;
    const energyR = after.energy[i] + 0.5 * rhoR * uR * uR;
    const cL = Math.sqrt((gamma[i - 1] * pL) / rhoL);
    const cR = Math.sqrt((gamma[i] * pR) / rhoR);

    const rho = Math.sqrt(rhoL * rhoR);
    const shareL = rhoL / (rhoL + rho);
    const shareR = 1 - shareL;
    const u = shareL * uL + shareR * uR;
    const enthalpy = (shareL * (energyL + pL)) / rhoL + (shareR * (energyR + pR)) / rhoR;
    const shear = 0.25 * (gamma[i - 1] + gamma[i] - 2) * shareL * shareR * (uR - uL) * (uR - uL);
    const c = Math.sqrt(shareL * cL * cL + shareR * cR * cR + shear);

    const leftward = (pR - pL - rho * c * (uR - uL)) / (2 * c * c);
    const rightward = (pR - pL + rho * c * (uR - uL)) / (2 * c * c);
    const contact = rhoR - rhoL - leftward - rightward;
    const at = WAVES * i;
    strength[at] = leftward;
    strength[at + 1] = contact;
    strength[at + 2] = rightward;
    strength[at + 3] =
      energyR - energyL - leftward * (enthalpy - u * c) - 0.5 * contact * u * u - rightward * (enthalpy + u * c);
    speed[at] = u - c;
    speed[at + 1] = speed[at + 3] = u;
    speed[at + 2] = u + c;
    spread[at] = uR - cR - (uL - cL);
    spread[at + 2] = uR + cR - (uL + cL);
    this.enthalpy[i] = enthalpy;
  }

  /** |speed|, rounded off inside a fan (Harten's entropy fix), or a sonic expansion would stand as a shock. */
  upwinding(wave: number, speed: number): number {
    const spread = this.spread[wave];
    return Math.abs(speed) < spread ? (speed * speed + spread * spread) / (2 * spread) : Math.abs(speed);
  }

  /** F = (F_left + F_right + Σ weight·R)/2 */
  writeFlows(i: number): void {
    const { before, after, weight } = this;
    const { flow, faceArea } = this.mesh;
    const uL = before.velocity[i - 1];
    const uR = after.velocity[i];
    const pL = before.pressure[i - 1];
    const pR = after.pressure[i];
    const massL = before.density[i - 1] * uL;
    const massR = after.density[i] * uR;
    const energyL = uL * (before.energy[i - 1] + pL + 0.5 * massL * uL);
    const energyR = uR * (after.energy[i] + pR + 0.5 * massR * uR);
    const u = this.speed[WAVES * i + 1];
    const c = this.speed[WAVES * i + 2] - u;
    const sound = weight[0] + weight[2];
    const lean = c * (weight[2] - weight[0]);
    const half = 0.5 * faceArea[i];
    flow.mass[i] = half * (massL + massR + sound + weight[1]);
    flow.momentum[i] = half * (massL * uL + pL + massR * uR + pR + u * (sound + weight[1]) + lean);
    flow.energy[i] =
      half * (energyL + energyR + this.enthalpy[i] * sound + u * lean + 0.5 * u * u * weight[1] + weight[3]);
  }

  /** Roe's own flux: each wave is taken from upwind. */
  fluxRoe(i: number): void {
    this.split(i);
    for (let k = 0, wave = WAVES * i; k < WAVES; k++, wave++) {
      this.weight[k] = -this.upwinding(wave, this.speed[wave]) * this.strength[wave];
    }
    this.writeFlows(i);
  }
}
