import type { TwoStrokeSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import type { Reservoir } from '../gas/reservoir';
import type { ConservedTotals } from '../conservedTotals';
import { Chamber, CHAMBER_CFL, type ChamberState } from '../nodes/chamber';
import type { PipeEnd } from '../nodes/pipeEnd';
import { ThroatBoundary } from '../nodes/throatBoundary';
import { Reed, type ReedState } from './reed';
import type { SliderCrank } from './sliderCrank';
import type { Valve } from './valve';

export interface CrankcaseState {
  chamber: ChamberState;
  reed?: ReedState;
}

/** The pump below a two-stroke's piston [Blair 1996]. It draws through the inlet, and is always open to the transfer duct. */
export class Crankcase {
  readonly chamber: Chamber;
  readonly reed: Reed | undefined;
  /** Its gas's work on the piston in the step being tried. */
  work = NaN;
  private readonly outlet: ThroatBoundary;
  /** Of crankcase and cylinder together, which the piston does not change. */
  private readonly bothVolumes: number;

  constructor(
    engine: TwoStrokeSpec,
    { sweptVolume, clearanceVolume }: SliderCrank,
    private readonly inlet: Valve,
    duct: PipeEnd,
    gas: Gas,
    private readonly ambient: Reservoir,
  ) {
    this.chamber = new Chamber(gas);
    this.reed = engine.reed && new Reed(engine.reed);
    this.outlet = new ThroatBoundary(duct);
    this.bothVolumes = clearanceVolume + sweptVolume + sweptVolume / (engine.crankcase.compressionRatio - 1);
  }

  fill(cylinderVolume: number): void {
    this.chamber.fill(this.bothVolumes - cylinderVolume, this.ambient.pressure, this.ambient.temperature);
  }

  longestStep(): number {
    const { chamber, reed } = this;
    const { end } = this.outlet;
    const volumeRate = this.inlet.responseRate(chamber) + end.area * Math.max(chamber.soundSpeed, end.cellSoundSpeed);
    return Math.min((CHAMBER_CFL * chamber.volume) / volumeRate, reed ? reed.longestStep : Infinity);
  }

  /** `volumeChange` is the cylinder's, and so the crankcase's loss. */
  exchange(dt: number, volumeChange: number): boolean {
    const { chamber, inlet, outlet, reed } = this;
    if (!chamber.predict(dt, chamber.volume - 0.5 * volumeChange, chamber.pressure * volumeChange)) return false;
    if (reed) inlet.narrow(reed.area);
    inlet.exchange(chamber, dt);
    outlet.end.load();
    outlet.exchange(chamber.midStep, outlet.end.area, outlet.end.area);
    chamber.receiveFrom(outlet.end);
    this.work = -chamber.midStep.pressure * volumeChange;
    return chamber.balance(dt, -this.work);
  }

  commit(dt: number, cylinderVolume: number, received: ConservedTotals): void {
    received.energy -= this.work;
    this.reed?.advance(dt, this.inlet.lift > 0 ? this.inletPressure() - this.chamber.midStep.pressure : 0);
    this.chamber.commit(dt, this.bothVolumes - cylinderVolume);
  }

  save(): CrankcaseState {
    return { chamber: this.chamber.save(), reed: this.reed?.save() };
  }

  restore(cylinderVolume: number, { chamber, reed }: CrankcaseState): void {
    this.chamber.restore(this.bothVolumes - cylinderVolume, chamber);
    if (reed) this.reed?.restore(reed);
  }

  private inletPressure(): number {
    const { end } = this.inlet;
    if (!end) return this.ambient.pressure;
    return end.pressure + (end.velocity > 0 ? 0.5 * end.density * end.velocity * end.velocity : 0);
  }
}
