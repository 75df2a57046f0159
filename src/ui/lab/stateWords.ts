/** One instant of the simulation in sentences, for someone who cannot see the drawing. */
import type { FlowPath } from '../../model/path';
import type { Model } from '../../model/types';
import { formatQuantity, type Dimension, type UnitSystem } from '../../model/units';
import type { CylinderFrame, Frame } from '../../live/frame';
import { strokesOf } from './transport/strokes';

type Say = (value: number, dimension: Dimension) => string;

/** Below these, in Pa and m/s, the gas counts as undisturbed. */
const QUIET = { pressure: 5, velocity: 0.02 };
const MOST_PIPES = 8;

function valveWords(name: string, lift: number, flow: number, usualWay: string, say: Say): string {
  if (lift <= 0) return `${name} shut.`;
  // A valve with no pipe has no flow yet on a replay's first instant.
  if (flow === 0) return `${name} open ${say(lift, 'length')}.`;
  return `${name} open ${say(lift, 'length')}, with ${say(Math.abs(flow), 'massFlow')} flowing ${flow < 0 ? 'backward' : usualWay}.`;
}

function cylinderWords(cylinder: CylinderFrame, say: Say): string[] {
  const { pressure, temperature, burning } = cylinder;
  return [
    `Cylinder at ${say(pressure, 'pressure')} and ${say(temperature, 'temperature')}${burning > 0 ? ', burning' : ''}.`,
    valveWords('Intake', cylinder.intakeLift, cylinder.intakeFlow, 'in', say),
    valveWords('Exhaust', cylinder.exhaustLift, cylinder.exhaustFlow, 'out', say),
  ];
}

function pipeWords({ pipes, gas }: Frame, pipe: FlowPath['pipes'][number], ambient: number, say: Say): string[] {
  const slice = pipes.find(({ id }) => id === pipe.id);
  if (!slice) return [];
  const { offset, cells } = slice;
  const gauge = Array.from(gas.pressure.subarray(offset, offset + cells), (pressure) => pressure - ambient);
  if (pipe.reversed) gauge.reverse();
  const place = (value: number): string => say(((gauge.indexOf(value) + 0.5) / cells) * pipe.length, 'length');
  const [highest, lowest] = [Math.max(...gauge), Math.min(...gauge)];
  const worthTelling = Math.max(QUIET.pressure, 0.05 * (highest - lowest));
  const velocity = gas.velocity[offset + Math.floor(cells / 2)] * (pipe.reversed ? -1 : 1);
  const parts = [
    highest > worthTelling && `pressure up to ${say(highest, 'pressure')} at ${place(highest)} from its left end`,
    lowest < -worthTelling && `suction up to ${say(-lowest, 'pressure')} at ${place(lowest)} from its left end`,
    Math.abs(velocity) > QUIET.velocity &&
      `gas at the middle moving ${velocity > 0 ? 'right' : 'left'} at ${say(Math.abs(velocity), 'velocity')}`,
  ].filter(Boolean);
  return [`Pipe ${pipe.id}: ${parts.join('; ') || 'quiet'}.`];
}

export function stateWords(frame: Frame, model: Model, path: FlowPath, units: UnitSystem): string {
  const say: Say = (value, dimension) => formatQuantity(value, dimension, units);
  const { progress, span } = frame;
  const stroke =
    span.degrees && strokesOf(model, path, span.degrees).find(({ from, to }) => from <= progress && progress < to);
  const moment = span.degrees
    ? `Crank at ${Math.round(frame.angle)}°${stroke ? `, during ${stroke.name}` : ''}.`
    : `${say(progress * span.seconds, 'time')} into the run.`;
  return [
    moment,
    ...frame.cylinders.filter(({ id }) => id === path.cylinder).flatMap((cylinder) => cylinderWords(cylinder, say)),
    ...frame.volumes
      .filter(({ id }) => path.nodes.includes(id))
      .map(({ id, pressure }) => `Volume ${id} at ${say(pressure, 'pressure')}.`),
    ...path.pipes.slice(0, MOST_PIPES).flatMap((pipe) => pipeWords(frame, pipe, model.ambient.pressure, say)),
  ].join(' ');
}
