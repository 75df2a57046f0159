/**
 * What becomes of a wave at a node, by linear acoustics [Rayleigh 1896]. Where part passes and part turns back, it is
 * followed where more of its energy goes.
 */
import { circleArea } from '../../model/circle';
import { meetingPlace, parseConnection } from '../../model/network';
import { acousticsOf, endCorrectionOf, gasVolumeOf } from '../../model/nodes';
import { pressureDropAt, type Flow, type Rating } from '../../model/ratedLoss';
import { gasConstants } from '../../model/sentWave';
import { curveAt } from '../../model/table';
import type { Model, NodeSpec, PipeSpec } from '../../model/types';
import type { Heading, PathField, Place } from './pathField';

export type Reflector = NodeSpec | { id: string; type: 'cone' };

export interface Meeting {
  node: Reflector;
  outcome: 'passes' | 'reflects' | 'absorbed';
  /** In cycles, for a wave that turns back: the gas outside a mouth makes the pipe seem longer. */
  delay: number;
}

/** `joint` is the meeting place of the pipe's end. */
function areaAt(pipe: PipeSpec, joint: string): number {
  return circleArea(curveAt(pipe.diameter, meetingPlace(pipe.from) === joint ? 0 : 1));
}

/** Linear acoustics, in which a volume V admits a wave of number k as a pipe of area kV would. k is the quarter wave's. */
function passesJoint({ pipes }: Model, joint: string, volume: number, from: PipeSpec, onto: PipeSpec): boolean {
  const joined = pipes.filter((pipe) => meetingPlace(pipe.from) === joint || meetingPlace(pipe.to) === joint);
  const stored = (volume * Math.PI) / (2 * from.length);
  const total = joined.reduce((sum, pipe) => sum + areaAt(pipe, joint), stored);
  const own = areaAt(from, joint);
  return 4 * own * areaAt(onto, joint) > (2 * own - total) ** 2;
}

/** A loss K·ρu²/2 resists a small wave with K·ρu, and passes more than it reflects while that is below 2ρc. */
function passesThroat(throatArea: number, pipeArea: number, mach: number): boolean {
  return throatArea > 0 && Math.max(0, pipeArea / throatArea - 1) ** 2 * mach < 2;
}

/** The slope of a rated part's drop over the pipe's velocity, which a filter has even in still gas. */
function resistanceToWave(rating: Rating, flow: Flow, pipeArea: number): number {
  const dropAt = (faster: number): number =>
    pressureDropAt(rating, { ...flow, massFlow: flow.massFlow + faster * flow.density * pipeArea });
  return dropAt(0.5) - dropAt(-0.5);
}

/** A silencer that absorbs this share of a wave's energy leaves too little to follow. */
const SWALLOWING_SHARE = 0.9;

/** `place` is the end of its pipe that a wave with this heading runs into. */
export function meetNode(field: PathField, place: Place, heading: Heading): Meeting {
  const { path, record } = field;
  const { model } = record;
  const node = model.nodes.find(({ id }) => id === path.nodes[place.pipe + (heading > 0 ? 1 : 0)])!;
  const [from, onto] = [place.pipe, place.pipe + heading].map((index) =>
    model.pipes.find(({ id }) => id === path.pipes[index]?.id),
  ) as [PipeSpec, PipeSpec | undefined];
  const { pressure, density, gamma, velocity } = field.gasAt(place);
  const soundSpeed = Math.sqrt((gamma * pressure) / density);
  const isForward = path.pipes[place.pipe].reversed ? heading < 0 : heading > 0;
  const joint = meetingPlace(isForward ? from.to : from.from);
  const area = areaAt(from, joint);
  const delay = (2 * endCorrectionOf(node) * Math.sqrt(area / Math.PI)) / (soundSpeed * record.span.seconds);
  const meeting = (passes: boolean): Meeting => ({ node, outcome: passes ? 'passes' : 'reflects', delay });

  const acoustics = acousticsOf(node, parseConnection(joint).port?.passage);
  switch (acoustics.kind) {
    case 'absorber':
      return { node, outcome: 'absorbed', delay: 0 };
    case 'wall':
    case 'mouth':
      return meeting(false);
    case 'joint':
      if ((acoustics.absorption ?? 0) >= SWALLOWING_SHARE) return { node, outcome: 'absorbed', delay: 0 };
      return meeting(onto !== undefined && passesJoint(model, joint, gasVolumeOf(node), from, onto));
    case 'throat': {
      if (!onto) return meeting(false);
      if (acoustics.rating) {
        const temperature = pressure / (density * gasConstants(model).R);
        const flow = { massFlow: density * velocity * area, density, temperature };
        return meeting(resistanceToWave(acoustics.rating, flow, area) < 2 * density * soundSpeed);
      }
      const throatArea = acoustics.area(Math.min(area, areaAt(onto, joint)));
      return meeting(passesThroat(throatArea, area, Math.abs(velocity) / soundSpeed));
    }
  }
}

/** A step in area reflects more energy than it passes beyond 3 + √8, which is this ratio of diameters. */
const REFLECTING_RATIO = 1 + Math.SQRT2;

/**
 * Where along the path an exhaust pipe that closes in, as an expansion chamber does, turns an outgoing wave back. A cone
 * reflects all along its length; the wave is followed from where the diameter has fallen half way.
 */
export function baffleOf({ path, record }: PathField, pipe: number): number | undefined {
  const { id, side, reversed, start, length } = path.pipes[pipe];
  const { diameter } = record.model.pipes.find((spec) => spec.id === id)!;
  if (side !== 'exhaust' || typeof diameter === 'number') return undefined;
  const rows = reversed ? diameter.map(([at, size]) => [1 - at, size]).reverse() : diameter;
  const widest = rows.reduce((most, [, size]) => Math.max(most, size), 0);
  const cone = rows.slice(rows.findLastIndex(([, size]) => size === widest));
  const narrowest = cone.reduce((least, [, size]) => Math.min(least, size), widest);
  if (widest < REFLECTING_RATIO * narrowest) return undefined;
  const half = 0.5 * (widest + narrowest);
  const past = cone.findIndex(([, size]) => size <= half);
  const [[from, wide], [to, narrow]] = cone.slice(past - 1);
  return start + length * (from + ((to - from) * (wide - half)) / (wide - narrow));
}
