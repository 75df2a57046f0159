import { curveAt } from '../../../../model/table';
import type { PipeSpec } from '../../../../model/types';
import type { GasField, PipeSlice } from '../../../../live/frame';

/** How far a pipe's mass may stray, as a factor, from what it was seeded with before it is seeded afresh. */
const CROWDING = 4;
/** kg/m³. Thinner gas is seeded as if this dense, or a header caught at its hottest would later be choked with dots. */
const THINNEST_SEED = 0.7;

/** A number from -1 to 1 that is fixed for each particle, and evenly spread among neighbours. */
const laneOf = (particle: number): number => 2 * ((((particle * 0.6180339887) % 1) + 1) % 1) - 1;

/**
 * The particles of one pipe. They stand at equal steps of mass along it, so they bunch and spread exactly as the gas
 * does and no error builds up between them. The only state is the mass that has gone by, so a jump in time can shift
 * the pattern but never thin or clot it.
 */
export class Particles {
  private massEach = 0;
  /** In particles. */
  private passed = 0;
  private lastTime = NaN;
  private lastFlow = 0;
  private areas = new Float64Array(0);
  private areasOf?: PipeSpec;

  /** Moves on to `time`, and calls `visit` with each particle's fraction of the length and place across the pipe. */
  advance(
    pipe: PipeSpec,
    { offset, cells }: PipeSlice,
    gas: GasField,
    time: number,
    wanted: number,
    visit: (at: number, across: number) => void,
  ): void {
    const areas = this.cellAreas(pipe, cells);
    const cellLength = pipe.length / cells;
    let [mass, volume, meanMassBefore, flow] = [0, 0, 0, 0];
    for (let cell = 0; cell < cells; cell++) {
      const perLength = gas.density[offset + cell] * areas[cell];
      meanMassBefore += (mass + 0.5 * perLength * cellLength) / cells;
      mass += perLength * cellLength;
      volume += areas[cell] * cellLength;
      flow += (perLength * gas.velocity[offset + cell]) / cells;
    }
    if (!(mass > 0 && Number.isFinite(mass + flow))) return;
    const seed = Math.max(mass, THINNEST_SEED * volume) / wanted;
    if (seed > this.massEach * CROWDING || seed < this.massEach / CROWDING) this.massEach = seed;

    // By continuity, the mass before a particle less its mean over the pipe grows at the pipe's mean mass flow.
    const moved = 0.5 * (flow + this.lastFlow) * (time - this.lastTime);
    if (Math.abs(moved) < mass) this.passed += moved / this.massEach;
    [this.lastTime, this.lastFlow] = [time, flow];

    let label = -meanMassBefore / this.massEach - this.passed;
    let particle = Math.ceil(label);
    for (let cell = 0; cell < cells; cell++) {
      const held = (gas.density[offset + cell] * areas[cell] * cellLength) / this.massEach;
      for (; particle < label + held; particle++) visit((cell + (particle - label) / held) / cells, laneOf(particle));
      label += held;
    }
  }

  private cellAreas(pipe: PipeSpec, cells: number): Float64Array {
    if (this.areasOf !== pipe || this.areas.length !== cells) {
      const area = (cell: number): number => (Math.PI / 4) * curveAt(pipe.diameter, (cell + 0.5) / cells) ** 2;
      this.areas = Float64Array.from({ length: cells }, (_, cell) => area(cell));
      this.areasOf = pipe;
    }
    return this.areas;
  }
}
