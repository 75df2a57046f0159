/**
 * What a two-stroke's exhaust port draws, in two stages [Blair 1996]. At first the new charge only pushes the old gas
 * out, which keeps its own heat and make-up. Once the share d of the cylinder is swept, all of it mixes. Throughout, the
 * share s of the transfer flow goes straight to the exhaust. At one pressure, temperature and volume, with x = (1 − s)·SR:
 *
 *   SE = x up to x = d, and then 1 − (1 − d)·e^(d − x)
 *
 * The chamber alone holds the mass and energy, and loses exactly what the port takes. The old gas is only a note of
 * which part of it lies at the port: dh = dp/ρ, less its share of the wall's heat.
 */
import type { ScavengingSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import { Reservoir } from '../gas/reservoir';
import type { ByScalar } from '../gas/scalars';
import type { Chamber } from '../nodes/chamber';
import type { Valve } from './valve';

/** The last of the old gas fades out over two steps' outflow, or this share of the cylinder, so none is overdrawn. */
const LEAST_FADE = 1e-3;

/** Masses are shares of what the cylinder holds. */
export type ScavengingState = Record<'oldShare' | 'enthalpy' | 'pressure' | 'outflowRate', number> & {
  fractions: ByScalar;
};

export class Scavenging {
  private oldMass = 0;
  private oldEnthalpy = 0;
  /** The pressure at which `oldEnthalpy` holds. */
  private oldPressure = NaN;
  private lastOutflow = 0;

  /** Its fractions last from step to step, and the rest is of the step being tried. */
  private readonly old: Reservoir;

  // The step being tried.
  private readonly blend: Reservoir;
  /** Of the outflow by mass: old gas, and the cylinder's mean. The rest is short-circuited. */
  private oldShare = 0;
  private meanShare = 1;

  constructor(
    private readonly spec: ScavengingSpec,
    private readonly gas: Gas,
    private readonly chamber: Chamber,
  ) {
    this.old = new Reservoir(gas);
    this.blend = new Reservoir(gas);
  }

  /** Takes all that the cylinder holds as old gas. */
  begin(): void {
    const { held, pressure, volume, fractions } = this.chamber;
    this.oldMass = this.spec.displacement > 0 ? held.mass : 0;
    this.oldEnthalpy = (held.energy + pressure * volume) / held.mass;
    for (let k = 0; k < fractions.length; k++) this.old.fractions[k] = fractions[k];
    this.oldPressure = pressure;
  }

  /** The gas before the exhaust port in the middle of the step, once the transfer's flow is known. */
  atExhaust(dt: number, transfer: Valve): Reservoir {
    const { chamber, old, spec } = this;
    const mean = chamber.midStep;
    const shortFlow = spec.shortCircuit * transfer.inflow;
    const shortShare = shortFlow > 0 ? shortFlow / Math.max(shortFlow, this.lastOutflow) : 0;
    let displaced = 0;
    if (this.oldMass > 0) {
      this.findOldGas();
      const unswept = this.oldMass - (1 - spec.displacement) * chamber.volume * old.density;
      const fade = Math.max(2 * dt * this.lastOutflow, LEAST_FADE * chamber.held.mass);
      displaced = Math.max(0, Math.min(1, unswept / fade));
    }
    const oldShare = (this.oldShare = (1 - shortShare) * displaced);
    const meanShare = (this.meanShare = (1 - shortShare) * (1 - displaced));
    if (meanShare === 1) return mean;
    if (oldShare === 1) return old;

    const { stream } = transfer;
    const { fractions } = this.blend;
    for (let k = 0; k < fractions.length; k++) {
      fractions[k] = meanShare * mean.fractions[k] + shortShare * stream.fractions[k] + oldShare * old.fractions[k];
    }
    const enthalpy = meanShare * mean.enthalpy + shortShare * stream.enthalpy;
    return this.settle(this.blend, oldShare > 0 ? enthalpy + oldShare * old.enthalpy : enthalpy);
  }

  /** Call it before the chamber commits the step. `cooling` is the walls' heat per kelvin of the gas above them. */
  commit(dt: number, transfer: Valve, exhaust: Valve, cooling: number, wallTemperature: number): void {
    const { chamber, old } = this;
    this.lastOutflow = Math.max(0, -exhaust.inflow);
    if (this.oldMass === 0) return;
    const drawn = dt * this.lastOutflow;
    const drawnAsMean = this.meanShare * drawn + dt * Math.max(0, -transfer.inflow);
    this.oldMass = Math.max(0, this.oldMass * (1 - drawnAsMean / chamber.held.mass) - this.oldShare * drawn);
    this.oldEnthalpy = old.enthalpy - (cooling * (old.temperature - wallTemperature)) / chamber.held.mass;
    this.oldPressure = old.pressure;
    if (exhaust.inflow <= 0) return;

    // Gas that comes back lies at the port, and is the first to leave again.
    const returned = dt * exhaust.inflow;
    this.oldMass += returned;
    const { enthalpy, fractions } = exhaust.stream;
    const share = returned / this.oldMass;
    this.oldEnthalpy += share * (enthalpy - this.oldEnthalpy);
    for (let k = 0; k < fractions.length; k++) old.fractions[k] += share * (fractions[k] - old.fractions[k]);
  }

  save(): ScavengingState {
    const { mass } = this.chamber.held;
    return {
      oldShare: this.oldMass / mass,
      enthalpy: this.oldEnthalpy,
      fractions: this.gas.byName(this.old.fractions),
      pressure: this.oldPressure,
      outflowRate: this.lastOutflow / mass,
    };
  }

  restore({ oldShare, enthalpy, fractions, pressure, outflowRate }: ScavengingState): void {
    const { mass } = this.chamber.held;
    this.oldMass = oldShare * mass;
    this.oldEnthalpy = enthalpy;
    this.old.fractions.set(this.gas.fromNames(fractions));
    this.oldPressure = pressure;
    this.lastOutflow = outflowRate * mass;
  }

  private findOldGas(): void {
    const { pressure } = this.chamber.midStep;
    const { temperature } = this.settle(this.old, this.oldEnthalpy);
    const gasConstant = this.gas.gasConstant(this.old.fractions);
    const heatCapacity = this.gas.heatCapacity + gasConstant;
    const relativeRise =
      (2 * gasConstant * (pressure - this.oldPressure)) / (heatCapacity * (pressure + this.oldPressure));
    const rise = (temperature * relativeRise) / (1 - 0.5 * relativeRise);
    this.old.set(pressure, temperature + rise);
  }

  /** Gives `reservoir` this enthalpy at the cylinder's pressure, by Newton's method from its last temperature. */
  private settle(reservoir: Reservoir, enthalpy: number): Reservoir {
    const { gas } = this;
    const mean = this.chamber.midStep;
    let temperature = reservoir.temperature > 0 ? reservoir.temperature : mean.temperature;
    for (let pass = 0; pass < 12; pass++) {
      gas.evaluate(temperature, reservoir.fractions);
      const gasConstant = gas.gasConstant(reservoir.fractions);
      const change = (enthalpy - gas.energy - gasConstant * temperature) / (gas.heatCapacity + gasConstant);
      temperature += change;
      if (!(Math.abs(change) > 0.1)) break;
    }
    return reservoir.set(mean.pressure, temperature);
  }
}
