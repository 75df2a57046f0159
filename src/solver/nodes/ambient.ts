import { circleArea } from '../../model/circle';
import { AMBIENT } from '../../model/nodes/ambient';
import { curveAt, tableAt } from '../../model/table';
import type { AmbientSpec, Model, Table } from '../../model/types';
import type { ConservedTotals } from '../conservedTotals';
import type { Gas } from '../gas/gas';
import { Reservoir } from '../gas/reservoir';
import { type Channel, midStepChannel } from './channel';
import { BoundaryNode, type NetworkNode, type Step } from './node';
import type { PipeEnd } from './pipeEnd';
import { Radiation, type RadiationState } from './radiation';
import { ENTRY_CONTRACTION, ThroatBoundary } from './throatBoundary';

interface Mouth {
  port: ThroatBoundary;
  areaIn: number;
  areaOut: number;
  radiation: Radiation | undefined;
}

/** The open-end boundary condition [Gottlieb and Groth 1999]: an endless reservoir of fresh air at rest. */
export class AmbientNode extends BoundaryNode implements NetworkNode<(RadiationState | undefined)[]> {
  readonly air: Reservoir;
  /** The air as a radiating mouth meets it. */
  private readonly nearMouth: Reservoir;
  private readonly pressureOverTime: Table | undefined;
  private readonly mouths: Mouth[];

  constructor(spec: AmbientSpec, ends: PipeEnd[], gas: Gas, ambient: Model['ambient']) {
    super(spec.id, ends);
    const pressure = curveAt(spec.pressure ?? ambient.pressure, 0);
    const temperature = spec.temperature ?? ambient.temperature;
    this.air = new Reservoir(gas).set(pressure, temperature);
    this.nearMouth = new Reservoir(gas).set(pressure, temperature);
    this.pressureOverTime = Array.isArray(spec.pressure) ? spec.pressure : undefined;
    this.mouths = ends.map((end) => {
      const area = spec.diameter === undefined ? end.area : circleArea(spec.diameter);
      const areaOut = area * (spec.cd ?? AMBIENT.defaults.cd);
      const areaIn = areaOut * ENTRY_CONTRACTION[spec.entry ?? AMBIENT.defaults.entry];
      const radiation = spec.endCorrection && new Radiation(end, spec.endCorrection, area, this.air);
      return { port: new ThroatBoundary(end), areaIn, areaOut, radiation };
    });
  }

  channels(): Channel[] {
    const { air } = this;
    return [
      midStepChannel('pressure', 'pressure', 'pressure', () => air.pressure, 'frames'),
      midStepChannel('temperature', 'temperature', 'temperature', () => air.temperature, 'frames'),
    ];
  }

  applyBoundaryConditions(step: Step): boolean {
    const { air, nearMouth } = this;
    if (this.pressureOverTime) air.set(tableAt(this.pressureOverTime, step.time + 0.5 * step.dt), air.temperature);
    for (const { port, areaIn, areaOut, radiation } of this.mouths) {
      port.end.load();
      if (radiation) {
        const rise = radiation.backPressure(step.dt) / air.pressure;
        // The near field is squeezed without loss, here to first order in the small rise.
        const relativeWarming = rise - rise / air.gamma;
        nearMouth.pressure = air.pressure * (1 + rise);
        nearMouth.density = (air.density * (1 + rise)) / (1 + relativeWarming);
        nearMouth.enthalpy = air.enthalpy + (rise * air.pressure) / air.density;
      }
      port.exchange(radiation ? nearMouth : air, areaIn, areaOut);
    }
    return true;
  }

  commit(step: Step, received: ConservedTotals): void {
    for (const { port, radiation } of this.mouths) {
      received.addFlow(-port.end.massFlow * step.dt, port.end);
      radiation?.commit(step.dt);
    }
  }

  save(): (RadiationState | undefined)[] {
    return this.mouths.map(({ radiation }) => radiation?.save());
  }

  restore(states: (RadiationState | undefined)[]): void {
    if (states.length !== this.mouths.length) return;
    states.forEach((state, k) => state && this.mouths[k].radiation?.restore(state));
  }
}
