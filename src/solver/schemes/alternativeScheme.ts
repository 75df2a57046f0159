/**
 * What the alternatives to the default scheme share, so that they differ only inside the pipes: the same boundary
 * conditions on the default scheme's half-step states, the same wall source terms, and exactly the nodes' flows.
 */
import type { Model } from '../../model/types';
import type { Gas } from '../gas/gas';
import type { PipeEnd } from '../nodes/pipeEnd';
import { conservedToPrimitive } from '../pipe/cells';
import type { Mesh } from '../pipe/mesh';
import { fillGhosts, halfSlope, predictFaces } from '../pipe/musclHancock';
import type { PipeScheme } from '../pipe/scheme';
import { wallSourceTerms } from '../pipe/wall';

export interface SchemeParts {
  mesh: Mesh;
  gas: Gas;
  /** Each pipe's `from` end, then its `to` end. */
  ends: PipeEnd[];
}

/** Air that expands into a vacuum reaches five times its sound speed. A signal far beyond that is an instability. */
const RUNAWAY = 20;
const FLAME_KELVIN = 3000;

/** The sound speed of the hottest gas that the model can feed into its pipes, roughly. */
function hottestSoundSpeed(model: Model, gas: Gas): number {
  const temperatures = [
    model.engine ? FLAME_KELVIN : 0,
    model.ambient.temperature,
    ...model.nodes.map((node) => ('temperature' in node ? (node.temperature ?? 0) : 0)),
    ...model.pipes.map((pipe) => pipe.wallTemperature ?? 0),
  ];
  return Math.sqrt(gas.airConstant * Math.max(...temperatures));
}

export abstract class AlternativeScheme implements PipeScheme {
  abstract readonly cfl: number;
  /** A shorter step mends a wave that outran its estimate. It does not mend an instability, which must show. */
  readonly retries = 2;
  /** Whether the cells have no slopes. */
  protected readonly isFlat: boolean = false;
  protected readonly mesh: Mesh;
  protected readonly gas: Gas;
  protected readonly ends: PipeEnd[];
  private readonly needsEveryCell: boolean;
  private speedLimit = NaN;

  constructor(
    private readonly model: Model,
    { mesh, gas, ends }: SchemeParts,
  ) {
    this.mesh = mesh;
    this.gas = gas;
    this.ends = ends;
    // Walls take their velocity, and tapers their pressure, from the half-step states.
    this.needsEveryCell = mesh.hasWalls || mesh.taper.some((taper) => taper !== 0);
  }

  /** Saves the conserved values and steps them. `mesh.flow` holds the flows through the end faces. */
  protected abstract update(dt: number): void;

  reset(): void {
    const { velocity, soundSpeed } = this.mesh;
    const fastest = soundSpeed.reduce((most, c, i) => Math.max(most, c + Math.abs(velocity[i])), 0);
    this.speedLimit = RUNAWAY * Math.max(fastest, hottestSoundSpeed(this.model, this.gas));
  }

  predict(dt: number): void {
    const { mesh, isFlat } = this;
    fillGhosts(mesh);
    for (const { first, last } of mesh.pipes) {
      predictFaces(mesh, first, this.needsEveryCell ? last : first, dt, isFlat);
      predictFaces(mesh, last, last, dt, isFlat);
    }
    if (mesh.hasWalls) wallSourceTerms(mesh, dt);
  }

  advance(dt: number): void {
    const { mesh } = this;
    this.update(dt);
    conservedToPrimitive(mesh, this.gas);
    for (const { first, last } of mesh.pipes) {
      for (let i = first; i <= last; i++) {
        if (Math.abs(mesh.velocity[i]) + mesh.soundSpeed[i] < this.speedLimit) continue;
        mesh.soundSpeed[i] = mesh.cflRate = NaN;
      }
    }
  }

  /** Writes the flows through face `i` for gas in one state. `energy` is internal energy per unit volume. */
  protected setFlows(i: number, density: number, velocity: number, pressure: number, energy: number): void {
    const { flow, faceArea } = this.mesh;
    const massFlow = density * velocity * faceArea[i];
    flow.mass[i] = massFlow;
    flow.momentum[i] = massFlow * velocity + pressure * faceArea[i];
    flow.energy[i] = (energy + pressure) * velocity * faceArea[i] + 0.5 * massFlow * velocity * velocity;
  }

  /**
   * Each passive scalar rides on each inner face's mass flow at the upwind fraction, which keeps it between 0 and 1 in every
   * scheme. `dt` centres the fraction in time; a Runge-Kutta stage passes 0.
   */
  protected carryScalars(dt: number): void {
    const { flow, scalars, velocity, inverseWidth, pipes } = this.mesh;
    for (const { first, last } of pipes) {
      for (let i = first + 1; i <= last; i++) {
        const direction = flow.mass[i] >= 0 ? 1 : -1;
        const cell = direction > 0 ? i - 1 : i;
        const reach = direction - velocity[cell] * dt * inverseWidth[cell];
        for (const scalar of scalars) {
          const slope = this.isFlat ? 0 : halfSlope(scalar.fraction, cell);
          scalar.flow[i] = flow.mass[i] * (scalar.fraction[cell] + slope * reach);
        }
      }
    }
  }
}

/** Internal energy per unit volume of gas near the state of cell `i`. Exact for a perfect gas. */
export function energyNear(mesh: Mesh, i: number, density: number, pressure: number): number {
  return mesh.energyPerPressure[i] * pressure + mesh.energyPerDensity[i] * density;
}

/** The inverse of `energyNear`. */
export function pressureNear(mesh: Mesh, i: number, density: number, energy: number): number {
  return (energy - mesh.energyPerDensity[i] * density) / mesh.energyPerPressure[i];
}

export function meanArea(mesh: Mesh, i: number): number {
  return mesh.volume[i] * mesh.inverseWidth[i];
}
