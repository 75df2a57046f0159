/**
 * Schemes that difference in space first and leave time to a Runge-Kutta method [LeVeque 2002, §10.4]. Every stage
 * sees the same flows through the end faces, and the stages' weights add up to 1, so the pipes gain exactly
 * what the nodes lose.
 */
import { conservedToPrimitive, saveCells } from '../pipe/cells';
import { fillGhosts } from '../pipe/musclHancock';
import { AlternativeScheme } from './alternativeScheme';
import { RungeKutta, type System, type Tableau } from './rungeKutta';

export abstract class MethodOfLines extends AlternativeScheme implements System {
  protected abstract readonly stepper: RungeKutta;

  /** Fills the mass, momentum and energy flows through one pipe's inner faces. */
  protected abstract findFlows(first: number, last: number): void;

  protected createStepper(tableau: Tableau, momentum = this.mesh.conserved.momentum): RungeKutta {
    const { mass, energy } = this.mesh.conserved;
    const scalars = this.mesh.scalars.map(({ partialDensity }) => partialDensity);
    return new RungeKutta(tableau, [mass, momentum, energy, ...scalars]);
  }

  protected update(dt: number): void {
    saveCells(this.mesh);
    this.stepper.step(this, dt);
  }

  acceptStage(): boolean {
    conservedToPrimitive(this.mesh, this.gas);
    fillGhosts(this.mesh);
    return this.mesh.cflRate < Infinity;
  }

  findRates([mass, momentum, energy, ...scalarRates]: Float64Array[]): void {
    const { flow, inverseVolume, heating, pipes, scalars } = this.mesh;
    for (const { first, last } of pipes) this.findFlows(first, last);
    this.carryScalars(0);
    for (const { first, last } of pipes) {
      for (let i = first; i <= last; i++) {
        mass[i] = inverseVolume[i] * (flow.mass[i] - flow.mass[i + 1]);
        energy[i] = inverseVolume[i] * (flow.energy[i] - flow.energy[i + 1]) + heating[i];
        for (let k = 0; k < scalars.length; k++)
          scalarRates[k][i] = inverseVolume[i] * (scalars[k].flow[i] - scalars[k].flow[i + 1]);
      }
      this.findMomentumRates(momentum, first, last);
    }
  }

  protected findMomentumRates(rates: Float64Array, first: number, last: number): void {
    const { flow, inverseVolume, pressure, taper, drag } = this.mesh;
    for (let i = first; i <= last; i++) {
      rates[i] = inverseVolume[i] * (flow.momentum[i] - flow.momentum[i + 1]) + pressure[i] * taper[i] - drag[i];
    }
  }
}
