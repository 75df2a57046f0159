/**
 * The one-line formulas for the tuned speed of an intake of length L and area A, with sound speed c:
 *
 *   quarter wave   f = c / 4L, tuned when the pipe rings k times a revolution: rpm = 60 f / k
 *   Engelman       f = (c / 2π) √(A / (L V)), V = (Vd / 2)(CR + 1)/(CR − 1), rpm = 60 f / 2.1
 *
 * The first is a pipe's lowest mode with one end shut [Rayleigh 1896], and the second is from [Engelman 1973].
 */
import { circleArea } from '../../model/circle';
import { withValue } from '../../model/edit';
import { endCorrectionOf } from '../../model/nodes';
import { knobUses } from '../../model/quantities';
import { resolveModel } from '../../model/resolve';
import { curveAt } from '../../model/table';
import type { Model, ModelDocument, PipeSpec } from '../../model/types';
import { SliderCrank } from '../../solver/engine/sliderCrank';
import { ambientAir } from '../../solver/gas/reservoir';
import { intakeTracts, tractsToEnds } from './intakeTract';
import type { KnobAxis } from './sweep';

export const QUARTER_WAVE_ORDERS = [2, 3, 4, 5, 6];
const ENGELMAN_RATIO = 2.1;
const SLICES = 20;

export interface TunedSpeeds {
  /** One for each of `QUARTER_WAVE_ORDERS`. */
  quarterWave: number[];
  helmholtz: number;
}

type Stretch = Pick<PipeSpec, 'length' | 'diameter'>;

/** ∫ dx / A, which stands for L / A in a pipe that tapers. */
function lengthOverArea({ length, diameter }: Stretch): number {
  let sum = 0;
  for (let slice = 0; slice < SLICES; slice++)
    sum += length / SLICES / circleArea(curveAt(diameter, (slice + 0.5) / SLICES));
  return sum;
}

/** The first cylinder's intake pipes, and the plug of air that its mouth's end correction adds to them. */
function firstIntake(model: Model): Stretch[] {
  const tract = tractsToEnds(model).at(0);
  const pipes = tract?.pipes.map((index) => model.pipes[index]) ?? [];
  const [last, end] = [pipes.at(-1), model.nodes.find(({ id }) => id === tract?.end)];
  if (!last || !end) return pipes;
  const diameter = curveAt(last.diameter, last.from === end.id ? 0 : 1);
  return [...pipes, { length: 0.5 * diameter * endCorrectionOf(end), diameter }];
}

/** For the first cylinder, in ambient air. Nothing without an intake pipe and valve. */
export function tunedSpeeds(model: Model): TunedSpeeds | undefined {
  const { engine } = model;
  const pipes = firstIntake(model);
  if (engine?.strokes !== 4 || pipes.length === 0) return undefined;

  const air = ambientAir(model);
  const soundSpeed = Math.sqrt(air.soundSpeedSquared);
  const length = pipes.reduce((sum, pipe) => sum + pipe.length, 0);
  const inertia = pipes.reduce((sum, pipe) => sum + lengthOverArea(pipe), 0);
  const { sweptVolume, clearanceVolume } = new SliderCrank(engine);
  const helmholtzFrequency = soundSpeed / (2 * Math.PI * Math.sqrt(inertia * (sweptVolume / 2 + clearanceVolume)));
  return {
    quarterWave: QUARTER_WAVE_ORDERS.map((order) => (60 * soundSpeed) / (4 * length * order)),
    helmholtz: (60 * helmholtzFrequency) / ENGELMAN_RATIO,
  };
}

/** The tuned speeds at each value of a knob. Nothing if the intake's length follows the speed, as no rule foresees. */
export function tunedSpeedsAlong(document: ModelDocument, { id, values }: KnobAxis): TunedSpeeds[] | undefined {
  const model = resolveModel(document);
  if (!model.ok) return undefined;
  const tract = intakeTracts(model.value).at(0) ?? [];
  if (tract.some((index) => typeof document.pipes[index].length === 'object')) return undefined;
  // Setting the fields is far cheaper than resolving each design, and the formulas need no valid engine.
  const uses = knobUses(document, id);
  const speeds = values.map((value) =>
    tunedSpeeds(uses.reduce<ModelDocument>((edited, path) => withValue(edited, path, value), model.value) as Model),
  );
  return speeds.every((tuned) => tuned !== undefined) ? speeds : undefined;
}
