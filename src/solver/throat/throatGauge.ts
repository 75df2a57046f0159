/**
 * Reads how near a throat comes to choking. Gas at Mach M in an area A carries this share of the
 * flow that would choke a throat of area A* [Shapiro 1953]:
 *
 *   (A/A*)·M·((γ + 1)/(2 + (γ − 1)M²))^((γ + 1)/2(γ − 1))
 */
import { circleArea } from '../../model/circle';
import type { PipeEnd } from '../nodes/pipeEnd';
import type { Mesh } from '../pipe/mesh';
import { power } from '../power';
import { cellArea, cellsBeside, type Throat } from './throats';

/** Supersonic gas counts as sonic. */
export function chokedShare(machSquared: number, gamma: number, areaRatio: number): number {
  const subsonic = Math.min(1, machSquared);
  const temperatureRatio = (gamma + 1) / (2 + (gamma - 1) * subsonic);
  return areaRatio * Math.sqrt(subsonic) * power(temperatureRatio, 0.5 + 1 / (gamma - 1));
}

/** Such gas has no throat to pass. The margin keeps out a choked entry, which is sonic but for rounding. */
export function entersSupersonic({ density, velocity, pressure, gamma }: PipeEnd): boolean {
  return velocity < 0 && density * velocity * velocity > 1.05 * gamma * pressure;
}

/** Watches a cell beside a throat, or the end that is one. */
export class ThroatGauge {
  /** The highest share of the choked flow since the last `reset`. */
  peakShare = 0;
  private peakMachSquared = 0;

  private constructor(
    private readonly mesh: Mesh,
    private readonly cell: number,
    /** The watched area over the throat's. */
    private readonly areaRatio: number,
    private readonly end?: PipeEnd,
  ) {}

  /** `ends` holds the pipe's `from` end, then its `to` end. */
  static around(throat: Throat, mesh: Mesh, ends: PipeEnd[]): ThroatGauge[] {
    const { at, diameter } = throat;
    if (at === 0 || at === 1) return [new ThroatGauge(mesh, ends[at].cell, 1, ends[at])];
    const { pipe } = ends[0];
    return cellsBeside(throat, pipe).map(
      (k) => new ThroatGauge(mesh, pipe.first + k, cellArea(pipe, k) / circleArea(diameter)),
    );
  }

  read(): void {
    const { mesh, cell, end } = this;
    const machSquared = end
      ? (end.density * end.velocity * end.velocity) / (end.gamma * end.pressure)
      : (mesh.velocity[cell] / mesh.soundSpeed[cell]) ** 2;
    if (!(machSquared > this.peakMachSquared) || (end && entersSupersonic(end))) return;
    this.peakMachSquared = machSquared;
    this.peakShare = chokedShare(machSquared, mesh.gamma[cell], this.areaRatio);
  }

  reset(): void {
    this.peakShare = this.peakMachSquared = 0;
  }
}
