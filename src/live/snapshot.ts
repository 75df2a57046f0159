import { wrapAngle } from '../solver/engine/crank';
import { TwoStrokeCylinder } from '../solver/engine/twoStrokeCylinder';
import type { Simulation } from '../solver/simulation';
import { emptyGasField, GAS_FIELDS, spanOf } from './cycle';
import type { Frame, PipeSlice } from './frame';
import { RigSnapshot } from './rigSnapshot';

const CYLINDER_VALUES = 10;
const CHAMBER_VALUES = 3;

/** What a frame shows of the simulation after one step. Frames are blended from the two on either side of them. */
export class Snapshot {
  progress = 0;
  private readonly fields: Float64Array[];
  private readonly cylinders: Float64Array;
  private readonly volumes: Float64Array;
  private readonly rig: RigSnapshot | undefined;

  constructor(private readonly simulation: Simulation) {
    this.fields = GAS_FIELDS.map(() => new Float64Array(simulation.mesh.size));
    this.cylinders = new Float64Array(CYLINDER_VALUES * simulation.cylinders.length);
    this.volumes = new Float64Array(CHAMBER_VALUES * simulation.volumes.length);
    this.rig = simulation.crank ? undefined : new RigSnapshot(simulation);
  }

  take(progress: number): void {
    const { simulation, cylinders, volumes } = this;
    this.progress = progress;
    this.rig?.take();
    GAS_FIELDS.forEach(([, meshName], index) => this.fields[index].set(simulation.mesh[meshName]));
    simulation.cylinders.forEach((cylinder, index) => {
      const { chamber, intake, exhaust, combustion } = cylinder;
      const values = [
        chamber.pressure,
        chamber.temperature,
        chamber.burnt,
        intake.inflow,
        -exhaust.inflow,
        combustion?.burning ?? 0,
      ];
      if (cylinder instanceof TwoStrokeCylinder) {
        const { chamber: below, reed } = cylinder.crankcase;
        values.push(below.pressure, below.temperature, below.burnt, reed?.lift ?? 0);
      }
      cylinders.set(values, CYLINDER_VALUES * index);
    });
    simulation.volumes.forEach(({ chamber }, index) =>
      volumes.set([chamber.pressure, chamber.temperature, chamber.burnt], CHAMBER_VALUES * index),
    );
  }

  /** The frame at `progress`, which lies between this snapshot and a later one. */
  blend(later: Snapshot, progress: number, time: number): Frame {
    const { simulation } = this;
    const share =
      later.progress > this.progress ? Math.max(0, progress - this.progress) / (later.progress - this.progress) : 1;
    const mixed = (part: 'cylinders' | 'volumes', first: number, count: number): number[] =>
      Array.from(
        this[part].subarray(first, first + count),
        (value, k) => value + share * (later[part][first + k] - value),
      );

    let size = 0;
    const pipes = simulation.pipes.map(({ id, cells }): PipeSlice => ({ id, offset: (size += cells) - cells, cells }));
    const gas = emptyGasField(size);
    GAS_FIELDS.forEach(([name], index) => {
      const [into, from, to] = [gas[name], this.fields[index], later.fields[index]];
      let cell = 0;
      for (const { first, last } of simulation.pipes) {
        for (let i = first; i <= last; i++) into[cell++] = from[i] + share * (to[i] - from[i]);
      }
    });

    const span = spanOf(simulation);
    const crankAngle = progress * (span.degrees ?? 0);
    const cylinders = simulation.cylinders.map(({ id, phase, sliderCrank, intake, exhaust }, index) => {
      const [pressure, temperature, burntFraction, intakeFlow, exhaustFlow, burning, ...below] = mixed(
        'cylinders',
        CYLINDER_VALUES * index,
        CYLINDER_VALUES,
      );
      const angle = wrapAngle(crankAngle - phase, span.degrees);
      const moving = {
        angle,
        volume: sliderCrank.volume(angle),
        intakeLift: intake.liftAt(angle),
        exhaustLift: exhaust.liftAt(angle),
      };
      const pump = simulation.model.engine?.strokes === 2 && {
        crankcase: { pressure: below[0], temperature: below[1], burntFraction: below[2] },
        reedLift: below[3],
      };
      return { id, pressure, temperature, burntFraction, intakeFlow, exhaustFlow, burning, ...moving, ...pump };
    });
    const volumes = simulation.volumes.map(({ id }, index) => {
      const [pressure, temperature, burntFraction] = mixed('volumes', CHAMBER_VALUES * index, CHAMBER_VALUES);
      return { id, pressure, temperature, burntFraction };
    });
    const rig = later.rig && this.rig?.blend(later.rig, share);
    return { time, angle: crankAngle, progress, span, pipes, gas, cylinders, volumes, rig };
  }
}
