/** Finds the wave that is at a port when it matters, and follows it back to where it came from. */
import type { UnitSystem } from '../../model/units';
import { tractsToEnds } from '../sweep/intakeTract';
import { finishOf, type Leg, startOf, traceBack, traceWave } from '../waves/characteristic';
import type { Heading, PathField, Place } from '../waves/pathField';
import { middleOfPulse } from '../waves/portWave';
import { leadWords, nodeName, waveName, when } from '../waves/waveWords';
import type { BlamedWave } from './cause';
import { type Window, windowsOf } from './portPressures';

export interface Arrival {
  /** In the order of time. The last ends at `at`. */
  legs: Leg[];
  at: 'intake' | 'exhaust' | 'plenum';
  /** When the intake valve shuts, if that is what the wave is timed against. */
  closes?: number;
}

const SAMPLES = 30;

/** The middle of the wave that comes to a pipe's end in a window: pressure if the end is then above its mean, else suction. */
function arrivalAt(field: PathField, pipe: number, heading: Heading, [from, to]: Window): Place | undefined {
  const spot = { pipe, distance: field.endOf(pipe, heading) };
  let sum = 0;
  for (let k = 0.5; k < SAMPLES; k++)
    sum += field.gasAt({ ...spot, progress: from + (k * (to - from)) / SAMPLES }).pressure;
  const sign = sum / SAMPLES < field.reference(pipe) ? -1 : 1;
  return middleOfPulse(field, spot, heading, sign, from, to) ?? middleOfPulse(field, spot, heading, -sign, from, to);
}

/** The suction that the piston sends up the runner, if it comes straight back. */
function strokeEcho(field: PathField, runner: number, [from, to]: Window): Leg[] | undefined {
  const start = middleOfPulse(field, { pipe: runner, distance: field.endOf(runner, 1) }, -1, -1, from, to);
  const [out, back] = start ? traceWave(field, start, -1, start.progress + 1, 2) : [];
  return out && back?.node?.type === 'cylinder' ? [{ ...out, source: back.node }, back] : undefined;
}

/** Nothing if the path has no pipe there, or no wave comes. */
export function blamedWave(field: PathField, wave: BlamedWave): Arrival | undefined {
  const { path, record } = field;
  if (path.cylinder === undefined || record.model.engine?.strokes !== 4) return undefined;
  const { closing, stroke, overlap } = windowsOf(record.model, path.cylinder);
  const runner = path.pipes.findLastIndex(({ side }) => side === 'intake');

  function arrival(at: Arrival['at'], pipe: number, window: Window, closes?: number): Arrival | undefined {
    const heading = at === 'exhaust' ? -1 : 1;
    const place = pipe < 0 ? undefined : arrivalAt(field, pipe, heading, window);
    const legs = place ? traceBack(field, place, heading, 2) : [];
    return legs.length > 0 ? { legs, at, closes } : undefined;
  }

  const header = path.pipes.findIndex(({ side }) => side === 'exhaust');
  if (wave === 'overlapExhaust') return arrival('exhaust', header, overlap);
  if (wave === 'overlapIntake') return arrival('intake', runner, overlap);
  const echo = wave !== 'plenum' && runner >= 0 && strokeEcho(field, runner, stroke);
  // The two windows wrap apart, so the closing is taken in the stroke's own cycle.
  const closes = closing[1] + Math.ceil(stroke[0] - closing[1]);
  // In a runner that is too long, what matters at closing is the echo that has yet to come.
  const isLate = echo && closes - finishOf(echo[1]).progress < (closing[1] - closing[0]) / 2;
  if (echo && (wave === 'suction' || isLate)) return { legs: echo, at: 'intake', closes };
  // A plenum swings with the pipe that feeds it. One without such a pipe on the path has only its runner.
  const ends = tractsToEnds(record.model).map(({ end }) => end);
  const feed = path.nodes.findLastIndex((id, index) => index <= runner && ends.includes(id)) - 1;
  if (wave === 'plenum' && feed >= 0) return arrival('plenum', feed, closing, closing[1]);
  return arrival('intake', runner, closing, closing[1]);
}

export function arrivalWords(field: PathField, { legs, at, closes }: Arrival, units: UnitSystem): string {
  const [out, back] = [legs[0], legs[legs.length - 1]];
  const [start, end] = [startOf(out), finishOf(back)];
  const { nodes } = field.record.model;
  const owner = nodes.filter(({ type }) => type === 'cylinder').length > 1 ? ` for ${field.path.cylinder}` : '';
  const left = waveName(field.strength(start, out.heading), units);
  const goal = at === 'plenum' ? 'the plenum' : `the ${at} valve`;
  const origin = out.source ? nodeName(field, out.source, start.pipe) : undefined;
  const leaves = origin ? `leaves ${origin}` : 'is on its way';
  const turn = out !== back && out.node ? `, turns at ${nodeName(field, out.node, finishOf(out).pipe)},` : '';
  const arrives = `${origin === goal ? 'is back' : `reaches ${goal}`} as ${waveName(field.strength(end, back.heading), units)}`;
  const timing = closes === undefined ? '' : `, ${leadWords(field, end.progress, closes)}`;
  return `Traced${owner}: ${left} ${leaves} at ${when(field, start.progress)}${turn} and ${arrives} at ${when(field, end.progress)}${timing}.`;
}
