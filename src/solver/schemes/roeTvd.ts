/**
 * Harten and Yee's upwind TVD scheme on Roe's averages [Gheorghiu 2001, eqs. 32 and 52-58]. For each wave of speed λ
 * and strength θ on a face, with g the limited strength in the cells on either side and ψ(z) ≈ |z|:
 *
 *   F = (F_left + F_right + Σ φ·R)/2      φ = σ·(g_left + g_right) − ψ(λ + ξ)·θ
 *   σ = (ψ(λ) − λ²·Δt/Δx)/2               ξ = σ·(g_right − g_left)/θ
 *
 * The sources are split off (eqs. 62-70): taper and walls act for half a step, and the fluxes come from that gas. The
 * paper then adds the taper's other half as a source, which leaks mass; here the faces' areas carry it. The limiter is
 * van Leer's, since minmod, the paper's example, flattens crests and falls short of second order.
 */
import { updateCells } from '../pipe/cells';
import type { FaceStates } from '../pipe/mesh';
import { energyNear, AlternativeScheme } from './alternativeScheme';
import { RoeWaves, WAVES } from './roeWaves';

function vanLeer(a: number, b: number): number {
  return a * b > 0 ? (2 * a * b) / (a + b) : 0;
}

export class RoeTvd extends AlternativeScheme {
  readonly cfl = 0.9;
  private readonly afterSources: FaceStates = {
    density: new Float64Array(this.mesh.size),
    velocity: new Float64Array(this.mesh.size),
    pressure: new Float64Array(this.mesh.size),
    energy: new Float64Array(this.mesh.size),
  };
  private readonly waves = new RoeWaves(this.mesh, this.afterSources, this.afterSources);

  protected update(dt: number): void {
    for (const { first, last } of this.mesh.pipes) {
      for (let i = first; i <= last; i++) this.applySources(i, 0.5 * dt);
      for (let i = first + 1; i <= last; i++) this.waves.split(i);
      for (let i = first + 1; i <= last; i++) this.fluxTvd(i, dt, i > first + 1, i < last);
    }
    this.carryScalars(dt);
    updateCells(this.mesh, dt);
  }

  private applySources(i: number, time: number): void {
    const { mesh, afterSources: gas } = this;
    const swelling = time * mesh.velocity[i] * mesh.taper[i];
    const heat = time * (mesh.heating[i] + mesh.drag[i] * mesh.velocity[i]);
    gas.density[i] = mesh.density[i] * (1 - swelling);
    gas.velocity[i] = mesh.velocity[i] - (time * mesh.drag[i]) / mesh.density[i];
    gas.pressure[i] = mesh.pressure[i] * (1 - mesh.gamma[i] * swelling) + (mesh.gamma[i] - 1) * heat;
    gas.energy[i] = energyNear(mesh, i, gas.density[i], gas.pressure[i]);
  }

  /** An end cell has only one inner face, and takes the limited strength of the cell beside it. */
  private fluxTvd(i: number, dt: number, hasFaceBefore: boolean, hasFaceAfter: boolean): void {
    const { waves } = this;
    const ratio = dt * this.mesh.inverseWidth[i];
    for (let k = 0, wave = WAVES * i; k < WAVES; k++, wave++) {
      const strength = waves.strength[wave];
      const speed = waves.speed[wave];
      const before = hasFaceBefore ? vanLeer(waves.strength[wave - WAVES], strength) : 0;
      const after = hasFaceAfter ? vanLeer(strength, waves.strength[wave + WAVES]) : 0;
      const left = hasFaceBefore ? before : after;
      const right = hasFaceAfter ? after : before;
      const sigma = 0.5 * (waves.upwinding(wave, speed) - ratio * speed * speed);
      const shift = strength === 0 ? 0 : (sigma * (right - left)) / strength;
      waves.weight[k] = sigma * (left + right) - waves.upwinding(wave, speed + shift) * strength;
    }
    waves.writeFlows(i);
  }
}
