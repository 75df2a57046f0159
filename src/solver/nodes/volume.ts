import { VOLUME } from '../../model/nodes/volume';
import type { Model, VolumeSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import { Chamber, CHAMBER_CFL, type ChamberState } from './chamber';
import type { Channel } from './channel';
import type { NetworkNode, Step } from './node';
import type { PipeEnd } from './pipeEnd';
import { ENTRY_CONTRACTION, ThroatBoundary } from './throatBoundary';

/** A plenum with any number of pipes [Heywood 1988, §14.3]. */
export class VolumeNode implements NetworkNode<ChamberState> {
  readonly id: string;
  readonly chamber: Chamber;
  readonly chambers: Chamber[];
  private readonly ports: ThroatBoundary[];
  private readonly cd: number;
  private readonly contraction: number;

  constructor(
    spec: VolumeSpec,
    readonly ends: PipeEnd[],
    gas: Gas,
    ambient: Model['ambient'],
  ) {
    this.id = spec.id;
    this.chamber = new Chamber(gas);
    this.chambers = [this.chamber];
    this.chamber.fill(spec.volume, spec.pressure ?? ambient.pressure, spec.temperature ?? ambient.temperature);
    this.ports = ends.map((end) => new ThroatBoundary(end));
    this.cd = spec.cd ?? VOLUME.defaults.cd;
    this.contraction = ENTRY_CONTRACTION[spec.entry ?? VOLUME.defaults.entry];
  }

  /** The longest step in which its pipes cannot empty it. */
  longestStep(): number {
    const chamber = this.chamber;
    let volumeRate = 0;
    for (const end of this.ends) volumeRate += end.area * Math.max(chamber.soundSpeed, end.cellSoundSpeed);
    return (CHAMBER_CFL * chamber.volume) / volumeRate;
  }

  channels(): Channel[] {
    return this.chamber.channels('results', 'results');
  }

  applyBoundaryConditions(step: Step): boolean {
    const chamber = this.chamber;
    if (!chamber.predict(step.dt, chamber.volume, 0)) return false;
    for (const port of this.ports) {
      const area = this.cd * port.end.area;
      port.end.load();
      port.exchange(chamber.midStep, this.contraction * area, area);
      chamber.receiveFrom(port.end);
    }
    return chamber.balance(step.dt, 0);
  }

  commit(step: Step): void {
    this.chamber.commit(step.dt, this.chamber.volume);
  }

  save(): ChamberState {
    return this.chamber.save();
  }

  restore(state: ChamberState): void {
    this.chamber.restore(this.chamber.volume, state);
  }
}
