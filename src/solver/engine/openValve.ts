/**
 * A valve with no pipe: a nozzle straight between the cylinder and the open air [Heywood 1988, appendix C].
 *
 *   ṁ = A·√(2γ/(γ − 1)·p0·ρ0·(r^(2/γ) − r^((γ+1)/γ))), with the pressure ratio r held at its critical value when choked
 *
 * ṁ grows as √Δp, which an explicit step would chatter on. So the pressure that a change of flow would itself cause
 * is taken into Δp.
 */
import type { Reservoir, Stream } from '../gas/reservoir';
import type { ConservedTotals } from '../conservedTotals';
import type { Chamber } from '../nodes/chamber';
import { power } from '../power';

/** (ṁ/A)² per pascal of difference, which stays finite at equal pressures. */
export function nozzleConductance(
  source: Pick<Reservoir, 'gamma' | 'density' | 'pressure'>,
  backPressure: number,
): number {
  const { gamma, density, pressure } = source;
  const fall = 1 - backPressure / pressure;
  if (fall < 1e-5) return 2 * density;
  const ratio = Math.max(1 - fall, power(2 / (gamma + 1), gamma / (gamma - 1)));
  const densityRatio = power(ratio, 1 / gamma);
  return (((2 * gamma) / (gamma - 1)) * density * densityRatio * (densityRatio - ratio)) / fall;
}

export class OpenValve {
  /** kg/s into the cylinder. */
  inflow = 0;
  /** The gas that passes. */
  stream: Stream;
  private lastInflow = 0;

  constructor(private readonly air: Reservoir) {
    this.stream = air;
  }

  /** `other` is the cylinder's second valve, if that has no pipe either. */
  exchange(
    chamber: Chamber,
    inside: Reservoir,
    areaIn: number,
    areaOut: number,
    dt: number,
    other: OpenValve | undefined,
  ): void {
    const { air } = this;
    this.inflow = 0;
    if (areaIn === 0 && areaOut === 0) return;

    const stiffness = (dt * chamber.midStep.soundSpeedSquared) / chamber.volume;
    const otherChange = other ? other.inflow - other.lastInflow : 0;
    const drive = air.pressure - inside.pressure + stiffness * (this.lastInflow - otherChange);
    const conductance =
      air.pressure > inside.pressure
        ? areaIn * areaIn * nozzleConductance(air, inside.pressure)
        : areaOut * areaOut * nozzleConductance(inside, air.pressure);
    const relief = 0.5 * conductance * stiffness;
    this.inflow = Math.sign(drive) * (Math.sqrt(relief * relief + conductance * Math.abs(drive)) - relief);

    this.stream = drive > 0 ? air : inside;
    chamber.receive(this.inflow, this.stream);
  }

  commit(dt: number, received: ConservedTotals): void {
    if (this.inflow !== 0) received.addFlow(this.inflow * dt, this.stream);
    this.lastInflow = this.inflow;
  }
}
