/**
 * Quasi-3D pipes [Gheorghiu 2001, eq. 25]: an uneven velocity profile of mean C holds and carries more than a flat one,
 *
 *   momentum flux  β·ρC² + p      energy flux  C·(ρe + p + α·ρC²/2)      energy held  ρe + γ·ρC²/2
 *
 * Any scheme steps the flat profile's part. The rest, (β − 1)·ρC²A and (α − 1)·ρC³A/2, then crosses the faces from
 * upwind, and the gas's heat pays for what (γ − 1)·ρC²/2 has gained. `mesh.conserved` thus keeps its 1D meaning.
 * The nodes know only flat profiles: an end face passes the extra momentum, but exactly the node's energy.
 */
import { coefficientsAt } from '../../model/velocityProfile';
import type { FlowDirection } from '../../model/types';
import type { Gas } from '../gas/gas';
import { conservedToPrimitive } from '../pipe/cells';
import type { Conserved, Mesh, Pipe } from '../pipe/mesh';
import { minmod } from '../pipe/musclHancock';
import type { PipeScheme } from '../pipe/scheme';
import { meanArea } from './alternativeScheme';

/** Each coefficient less 1: α and β on the faces, γ in the cells. */
type Excess = Record<'alpha' | 'beta' | 'gamma', Float64Array>;

function tabulate(mesh: Mesh, direction: FlowDirection): Excess {
  const [alpha, beta, gamma] = [0, 1, 2].map(() => new Float64Array(mesh.size));
  for (const { spec, first, cells } of mesh.pipes) {
    for (let k = 0; k <= cells; k++) {
      const onFace = coefficientsAt(spec.quasi3d?.[direction], k / cells);
      alpha[first + k] = onFace.alpha - 1;
      beta[first + k] = onFace.beta - 1;
      gamma[first + k] = coefficientsAt(spec.quasi3d?.[direction], (k + 0.5) / cells).gamma - 1;
    }
  }
  return { alpha, beta, gamma };
}

export class Quasi3d implements PipeScheme {
  readonly cfl: number;
  readonly retries: number | undefined;
  private readonly pipes: Pipe[];
  private readonly forward: Excess;
  private readonly reverse: Excess;
  /** ρC|C|A in the cells. */
  private readonly thrust: Float64Array;
  private readonly momentumFlow: Float64Array;
  private readonly energyFlow: Float64Array;

  constructor(
    private readonly flat: PipeScheme,
    private readonly mesh: Mesh,
    private readonly gas: Gas,
  ) {
    this.cfl = flat.cfl;
    this.retries = flat.retries;
    this.pipes = mesh.pipes.filter((pipe) => pipe.spec.quasi3d);
    this.forward = tabulate(mesh, 'forward');
    this.reverse = tabulate(mesh, 'reverse');
    [this.thrust, this.momentumFlow, this.energyFlow] = [0, 1, 2].map(() => new Float64Array(mesh.size));
  }

  reset(): void {
    this.flat.reset?.();
  }

  predict(dt: number, firstOrder: boolean): void {
    this.flat.predict(dt, firstOrder);
  }

  advance(dt: number): void {
    const { mesh, momentumFlow, energyFlow } = this;
    const { conserved } = mesh;
    this.flat.advance(dt);
    if (!(mesh.cflRate < Infinity)) return;
    let hasChanged = false;
    let cflRate = 0;
    for (const pipe of this.pipes) {
      cflRate = Math.max(cflRate, this.findFlows(pipe, dt));
      for (let i = pipe.first; i <= pipe.last; i++) {
        const scale = dt * mesh.inverseVolume[i];
        const push = scale * (momentumFlow[i] - momentumFlow[i + 1]);
        conserved.momentum[i] += push;
        const stored = this.excessEnergy(conserved, i) - this.excessEnergy(mesh.saved, i);
        const gain = scale * (energyFlow[i] - energyFlow[i + 1]) - stored;
        conserved.energy[i] += gain;
        hasChanged ||= push !== 0 || gain !== 0;
      }
    }
    if (hasChanged) conservedToPrimitive(mesh, this.gas);
    mesh.cflRate = Math.max(mesh.cflRate, cflRate);
  }

  profileEnergy(): number {
    let sum = 0;
    for (const { first, last } of this.pipes) {
      for (let i = first; i <= last; i++) sum += this.profileEnergyIn(i) * this.mesh.volume[i];
    }
    return sum;
  }

  profileEnergyIn(cell: number): number {
    return this.excessEnergy(this.mesh.conserved, cell);
  }

  private excessEnergy({ mass, momentum }: Conserved, i: number): number {
    const { gamma } = momentum[i] >= 0 ? this.forward : this.reverse;
    return (0.5 * gamma[i] * momentum[i] * momentum[i]) / mass[i];
  }

  /** Returns the CFL rate that keeps these flows stable. */
  private findFlows({ first, last }: Pipe, dt: number): number {
    const { mesh, thrust, momentumFlow, energyFlow } = this;
    const { velocity, density } = mesh;
    const inverseWidth = mesh.inverseWidth[first];
    for (let i = first; i <= last; i++)
      thrust[i] = density[i] * velocity[i] * Math.abs(velocity[i]) * meanArea(mesh, i);
    momentumFlow.fill(0, first, last + 2);
    energyFlow.fill(0, first, last + 2);

    let fastest = 0;
    for (let i = first; i <= last; i++) {
      const direction = velocity[i] >= 0 ? 1 : -1;
      const face = direction > 0 ? i + 1 : i;
      const { alpha, beta } = direction > 0 ? this.forward : this.reverse;
      // The extra momentum moves at 2(β − 1)C.
      const rate = 2 * beta[face] * Math.abs(velocity[i]) * inverseWidth;
      fastest = Math.max(fastest, 1.5 * rate);
      if (face === first || face > last) continue;
      const slope = i > first && i < last ? minmod(thrust[i] - thrust[i - 1], thrust[i + 1] - thrust[i]) : 0;
      const atFace = Math.abs(thrust[i] + 0.5 * direction * (1 - rate * dt) * slope);
      const speed = Math.sqrt(atFace / (density[i] * mesh.faceArea[face]));
      momentumFlow[face] += beta[face] * atFace;
      energyFlow[face] += 0.5 * alpha[face] * atFace * direction * speed;
    }
    this.passThroughEnd(first, first);
    this.passThroughEnd(last + 1, last);
    return fastest;
  }

  private passThroughEnd(face: number, cell: number): void {
    const { flow, density, faceArea } = this.mesh;
    const { beta } = flow.mass[face] >= 0 ? this.forward : this.reverse;
    this.momentumFlow[face] = (beta[face] * flow.mass[face] * flow.mass[face]) / (density[cell] * faceArea[face]);
  }
}
