/** Wiebe's burn [Wiebe 1970]: the share 1 − exp(−a·f^(m+1)) of the charge has burnt after the share f of the duration. */
import { curveAt } from '../../model/table';
import type { CombustionSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import type { Chamber } from '../nodes/chamber';
import { type Crank, wrapAngle } from './crank';

/** Gasoline's lower heating value in J/kg, and the kilograms of air that burn one of it. */
export const GASOLINE = { heatingValue: 43.5e6, airFuelRatio: 14.7 };

export class Combustion {
  /** The heat released in the step being tried. */
  heat = 0;
  /** Whether the spark falls in that step. */
  sparks = false;
  /** The Wiebe fraction while the charge burns, otherwise 0. */
  burning = 0;

  /** The speed at which the spark and lambda were last looked up. */
  private rpm = NaN;
  private start = NaN;
  private heatPerCharge = 0;
  /** Burnt gas's place among the scalars. */
  private readonly burnt: number;
  private readonly fixedHeat: number;
  /** The fresh air trapped at the spark; 0 if it was not lit. */
  private charge = 0;
  private fraction = 0;
  private progress = 0;
  private nextCharge = 0;
  private nextFraction = 0;
  private nextProgress = 0;

  constructor(
    private readonly spec: CombustionSpec,
    private readonly crank: Crank,
    gas: Gas,
  ) {
    this.burnt = gas.indexOf('burnt');
    this.fixedHeat = 'heat' in spec ? spec.heat : 0;
    this.followSpeed();
  }

  /** Of the charge that is burning now. */
  get heatToCome(): number {
    return this.burning > 0 ? (1 - this.fraction) * this.heatOf(this.charge) : 0;
  }

  private heatOf(charge: number): number {
    return this.fixedHeat + this.heatPerCharge * charge;
  }

  private followSpeed(): void {
    const { spec } = this;
    this.rpm = this.crank.rpm;
    this.start = curveAt(spec.start, this.rpm);
    if ('heat' in spec) return;
    // Fuel beyond the air's share finds no oxygen, so a rich mixture gives no more heat.
    this.heatPerCharge = GASOLINE.heatingValue / (GASOLINE.airFuelRatio * Math.max(1, curveAt(spec.lambda, this.rpm)));
  }

  /** Works out the step that turns the cylinder from `angle` by `dAngle`, and tells the chamber what it makes. */
  advance(angle: number, dAngle: number, chamber: Chamber): void {
    const { spec } = this;
    const fresh = Math.max(0, chamber.held.mass - chamber.held.scalars[this.burnt]);
    const sinceSpark = wrapAngle(angle + dAngle - this.start, this.crank.cycleDegrees);
    const progress = Math.min(1, sinceSpark / spec.duration);
    // A free crank's speed is followed while the last burn is long over and the next is still far off.
    const lateness = sinceSpark / this.crank.cycleDegrees;
    if (this.crank.rpm !== this.rpm && lateness > 0.7 && lateness < 0.75) this.followSpeed();
    // Progress only ever falls when the crank passes the spark.
    this.sparks = progress < this.progress;
    this.nextProgress = progress;
    this.nextCharge = this.charge;
    if (this.sparks) this.nextCharge = this.crank.allowsSpark?.(this.heatOf(fresh)) === false ? 0 : fresh;
    const before = this.sparks ? 0 : this.fraction;
    this.nextFraction = progress === this.progress ? before : Math.max(before, this.wiebe(progress));

    const share = this.nextCharge > 0 ? this.nextFraction - before : 0;
    this.heat = share * this.heatOf(this.nextCharge);
    chamber.made[this.burnt] = Math.min(fresh, share * this.nextCharge);
  }

  commit(): void {
    this.charge = this.nextCharge;
    this.fraction = this.nextFraction;
    this.progress = this.nextProgress;
    this.burning = this.charge > 0 && this.progress < 1 ? this.fraction : 0;
  }

  /** The trapped charge as a share of the chamber's gas. */
  chargeShare(chamber: Chamber): number {
    return this.charge / chamber.held.mass;
  }

  /** Takes up the burn at `angle`, as if it had always had this timing. */
  resume(angle: number, chamber: Chamber, chargeShare: number): void {
    this.nextProgress = Math.min(1, wrapAngle(angle - this.start, this.crank.cycleDegrees) / this.spec.duration);
    this.nextFraction = this.wiebe(this.nextProgress);
    this.nextCharge = chargeShare * chamber.held.mass;
    this.commit();
  }

  private wiebe(progress: number): number {
    return 1 - Math.exp(-this.spec.a * progress ** (this.spec.m + 1));
  }
}
