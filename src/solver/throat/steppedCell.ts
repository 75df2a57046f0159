/**
 * A tapered cell taken as a straight pipe of its mean area, and moved half a step on by MUSCL-Hancock [Toro 2009, §14.4].
 * Slopes are limited in what steady flow keeps: the mass flow, and the stagnation pressure and density. Steady flow thus
 * has no slopes at any Mach number, and the scheme is well-balanced [LeVeque 2002, §17.14]. With w = c0·d(u/c0),
 *
 *   (1 − M²)·w = dṁ/ρA − u·(dp0/p0 + dρ0/ρ0)/2      du = w + u·(dp0/p0 − dρ0/ρ0)/2
 *   dp = p·dp0/p0 − ρu·w                            dρ = ρ·dρ0/ρ0 − ρu·w/c²
 */
import type { Mesh } from '../pipe/mesh';
import { halfSlope } from '../pipe/musclHancock';
import { power } from '../power';
import type { StepSide } from './areaStep';

/** What steady flow keeps, in each of a pipe's cells. */
export class Invariants {
  readonly massFlow: Float64Array;
  readonly totalPressure: Float64Array;
  readonly totalDensity: Float64Array;

  constructor(cells: number) {
    [this.massFlow, this.totalPressure, this.totalDensity] = [0, 1, 2].map(() => new Float64Array(cells));
  }
}

export class SteppedCell {
  // The gas half a step on, and its change from the centre to the right face.
  private density = NaN;
  private velocity = NaN;
  private pressure = NaN;
  private densitySlope = NaN;
  private velocitySlope = NaN;
  private pressureSlope = NaN;

  /** `index` is its place in the mesh, and `place` in the pipe. */
  constructor(
    private readonly mesh: Mesh,
    private readonly invariants: Invariants,
    readonly index: number,
    readonly place: number,
    readonly area: number,
  ) {}

  /** Comes first, for this cell and both its neighbours. */
  findInvariants(): void {
    const { mesh, index: i, invariants, place } = this;
    const mach = mesh.velocity[i] / mesh.soundSpeed[i];
    const temperatureRatio = 1 + 0.5 * (mesh.gamma[i] - 1) * mach * mach;
    const densityRatio = power(temperatureRatio, 1 / (mesh.gamma[i] - 1));
    invariants.massFlow[place] = mesh.conserved.momentum[i] * this.area;
    invariants.totalPressure[place] = mesh.pressure[i] * densityRatio * temperatureRatio;
    invariants.totalDensity[place] = mesh.density[i] * densityRatio;
  }

  predict(dt: number): void {
    const { mesh, index: i, place } = this;
    const { massFlow, totalPressure, totalDensity } = this.invariants;
    const rho = (this.density = mesh.density[i]);
    const u = (this.velocity = mesh.velocity[i]);
    const p = (this.pressure = mesh.pressure[i]);
    this.densitySlope = this.velocitySlope = this.pressureSlope = 0;
    // A one-sided slope could reach across a shock.
    if (place === 0 || place === massFlow.length - 1) return;

    const pressureShare = halfSlope(totalPressure, place) / totalPressure[place];
    const densityShare = halfSlope(totalDensity, place) / totalDensity[place];
    const compliance = 1 / (mesh.soundSpeed[i] * mesh.soundSpeed[i]);
    const subsonic = 1 - u * u * compliance;
    // 1/(1 − M²), faded out around Mach 1, where it is singular.
    const response = subsonic / Math.max(0.25, subsonic * subsonic);
    const w = response * (halfSlope(massFlow, place) / (rho * this.area) - 0.5 * u * (pressureShare + densityShare));
    const dU = w + 0.5 * u * (pressureShare - densityShare);
    const dP = p * pressureShare - rho * u * w;
    const dRho = rho * (densityShare - u * w * compliance);

    const ratio = dt * mesh.inverseWidth[i];
    const rhoHalf = rho - ratio * (u * dRho + rho * dU);
    const pHalf = p - ratio * (u * dP + mesh.gamma[i] * p * dU);
    // Slopes this steep belong to a strong shock, where the relations above no longer hold.
    if (!(rhoHalf > 2 * Math.abs(dRho) && pHalf > 2 * Math.abs(dP))) return;
    this.density = rhoHalf;
    this.velocity = u - ratio * (u * dU + dP / rho);
    this.pressure = pHalf;
    this.densitySlope = dRho;
    this.velocitySlope = dU;
    this.pressureSlope = dP;
  }

  /** Gives a step the gas at the right face if `outward` is 1, or at the left if it is −1. */
  load(side: StepSide, outward: number): void {
    side.area = this.area;
    side.setAhead(
      this.density + outward * this.densitySlope,
      outward * this.velocity + this.velocitySlope,
      this.pressure + outward * this.pressureSlope,
      this.mesh.gamma[this.index],
    );
  }

  /** The internal energy per kilogram at that face, beyond the p/ρ(γ − 1) of a perfect gas. */
  energyOffset(outward: number): number {
    const { mesh, index: i } = this;
    let offset = mesh.energyPerDensity[i];
    for (const { left, right, fraction, energyPerFraction } of mesh.scalars) {
      offset += (energyPerFraction[i] * ((outward > 0 ? right : left)[i] - fraction[i])) / this.density;
    }
    return offset;
  }
}
