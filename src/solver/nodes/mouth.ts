/** A pipe's opening into the open air or a plenum, with its lip [Idelchik 1966] and end correction [Rayleigh 1896]. */
import { circleArea } from '../../model/circle';
import { DEFAULT_CD, DEFAULT_ENTRY } from '../../model/nodes/fields';
import type { AmbientSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import { Reservoir } from '../gas/reservoir';
import type { PipeEnd } from './pipeEnd';
import { Radiation, type RadiationState } from './radiation';
import { ENTRY_CONTRACTION, ThroatBoundary } from './throatBoundary';

export type MouthState = RadiationState | undefined;

type MouthSpec = Pick<AmbientSpec, 'diameter' | 'cd' | 'entry' | 'endCorrection'> & { type: 'ambient' | 'volume' };

export class Mouth {
  private readonly throat: ThroatBoundary;
  private readonly areaIn: number;
  private readonly areaOut: number;
  private readonly radiation: Radiation | undefined;
  /** The gas outside as a radiating mouth meets it. */
  private readonly nearMouth: Reservoir;
  /** A throttled plenum's density is far from the one that it starts with. */
  private readonly followsDensity: boolean;

  constructor(
    { type, diameter, cd = DEFAULT_CD, entry = DEFAULT_ENTRY, endCorrection }: MouthSpec,
    readonly end: PipeEnd,
    private readonly outside: Reservoir,
    gas: Gas,
  ) {
    const area = diameter === undefined ? end.area : circleArea(diameter);
    this.throat = new ThroatBoundary(end);
    this.areaOut = area * cd;
    this.areaIn = this.areaOut * ENTRY_CONTRACTION[entry];
    this.radiation = endCorrection && new Radiation(end, endCorrection, area, outside);
    this.nearMouth = new Reservoir(gas);
    this.followsDensity = type === 'volume';
  }

  /** Solves the pipe's end for the step. */
  exchange(dt: number): void {
    const { outside, nearMouth, radiation } = this;
    this.end.load();
    if (radiation) {
      if (this.followsDensity) radiation.matchAir();
      const rise = radiation.backPressure(dt) / outside.pressure;
      // The near field is squeezed without loss, here to first order in the small rise.
      const relativeWarming = rise - rise / outside.gamma;
      nearMouth.pressure = outside.pressure * (1 + rise);
      nearMouth.density = (outside.density * (1 + rise)) / (1 + relativeWarming);
      nearMouth.enthalpy = outside.enthalpy + (rise * outside.pressure) / outside.density;
      nearMouth.gamma = outside.gamma;
      for (let k = 0; k < outside.fractions.length; k++) nearMouth.fractions[k] = outside.fractions[k];
    }
    this.throat.exchange(radiation ? nearMouth : outside, this.areaIn, this.areaOut);
  }

  commit(dt: number): void {
    this.radiation?.commit(dt);
  }

  save(): MouthState {
    return this.radiation?.save();
  }

  restore(state: MouthState): void {
    if (state) this.radiation?.restore(state);
  }
}
