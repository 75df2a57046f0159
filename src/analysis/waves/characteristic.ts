/**
 * Follows a wave along its characteristic, dx/dt = u ± c [Benson 1982], through the recorded gas, by the midpoint
 * rule.
 */
import type { Heading, PathField, Place } from './pathField';
import { baffleOf, meetNode, type Meeting, type Reflector } from './reflection';

/** A wave's run from one reflection to the next. */
export interface Leg {
  heading: Heading;
  places: Place[];
  /** Where it ends; nothing if time ran out first. */
  node?: Reflector;
  /** Where it began, if it was followed back to there. */
  source?: Reflector;
}

/** A step is at most a row of the record, and this share of a pipe. */
const PIPE_SHARE = 1 / 12;

/** Runs forwards in time, or backwards if `until` is earlier, to the next node that the wave does not pass. */
function run(field: PathField, start: Place, heading: Heading, until: number): { places: Place[]; meeting?: Meeting } {
  const sense = until < start.progress ? -1 : 1;
  const way = (sense * heading) as Heading;
  const places = [start];
  const baffles = field.path.pipes.map((_, pipe) => baffleOf(field, pipe));
  for (let place = start; sense * (until - place.progress) > 1e-12;) {
    const { pipe, distance, progress } = place;
    const baffle = way > 0 ? baffles[pipe] : undefined;
    const isBaffled = baffle !== undefined && distance < baffle;
    const [behind, ahead] = [field.endOf(pipe, -way), isBaffled ? baffle : field.endOf(pipe, way)];
    const first = field.waveSpeed(place, heading);
    const reach = Math.abs((PIPE_SHARE * (ahead - behind)) / first);
    const step = sense * Math.min(reach, 1 / (field.record.history.rows - 1), Math.abs(until - progress));
    const middle = { pipe, distance: distance + 0.5 * step * first, progress: progress + 0.5 * step };
    const travel = step * field.waveSpeed(middle, heading);
    const arrives = way * travel > 0 && way * (distance + travel - ahead) >= 0;
    // Supersonic flow sweeps a wave back, and holds it at the end that it came from.
    const next = way * (distance + travel - behind) < 0 ? behind : distance + travel;
    place = arrives
      ? { pipe, distance: ahead, progress: progress + (step * (ahead - distance)) / travel }
      : { pipe, distance: next, progress: progress + step };
    places.push(place);
    if (!arrives) continue;
    const cone = { id: field.path.pipes[pipe].id, type: 'cone' } as const;
    const meeting: Meeting = isBaffled ? { node: cone, outcome: 'reflects', delay: 0 } : meetNode(field, place, way);
    if (meeting.outcome !== 'passes') return { places, meeting };
    place = { ...place, pipe: pipe + way };
  }
  return { places };
}

/** At most `mostLegs`, up to the progress `until`. */
export function traceWave(field: PathField, start: Place, heading: Heading, until: number, mostLegs: number): Leg[] {
  const legs: Leg[] = [];
  while (legs.length < mostLegs && start.progress < until) {
    const { places, meeting } = run(field, start, heading, until);
    legs.push({ heading, places, node: meeting?.node });
    if (meeting?.outcome !== 'reflects') break;
    const end = places[places.length - 1];
    start = { ...end, progress: end.progress + meeting.delay };
    heading = -heading as Heading;
  }
  return legs;
}

/** The legs by which a wave came to `end`, at most `mostLegs` and a cycle each, in the order of time. */
export function traceBack(field: PathField, end: Place, heading: Heading, mostLegs: number): Leg[] {
  const legs: Leg[] = [];
  for (let node: Reflector | undefined; legs.length < mostLegs;) {
    const { places, meeting } = run(field, end, heading, end.progress - 1);
    legs.unshift({ heading, places: places.reverse(), node, source: meeting?.node });
    // At a valve the wave is made anew, by the piston or by the blowdown.
    if (meeting?.outcome !== 'reflects' || meeting.node.type === 'cylinder') break;
    end = { ...places[0], progress: places[0].progress - meeting.delay };
    [heading, node] = [-heading as Heading, meeting.node];
  }
  return legs;
}

/** Where the wave is at an instant of the cycle. Between two legs it waits at the turn. */
export function placeOn(
  legs: Leg[],
  progress: number,
  repeats: boolean,
): { place: Place; heading: Heading } | undefined {
  if (legs.length === 0) return undefined;
  const first = startOf(legs[0]).progress;
  const now = repeats ? progress + Math.ceil(first - progress) : progress;
  const leg = legs.find((candidate) => finishOf(candidate).progress >= now);
  if (!leg || now < first) return undefined;
  const { places, heading } = leg;
  const next = places.findIndex((place) => place.progress >= now);
  if (next === 0) return { place: { ...places[0], progress: now }, heading };
  const [before, after] = [places[next - 1], places[next]];
  const share = (now - before.progress) / (after.progress - before.progress);
  const distance = before.distance + share * (after.distance - before.distance);
  return { place: { pipe: after.pipe, distance, progress: now }, heading };
}

export interface PickedWave {
  legs: Leg[];
  /** The node that it last left; nothing for a wave that a rig starts with. */
  source?: Reflector;
  /** Pa, at the place picked. */
  strength: number;
}

const PICKED_LEGS = 6;

/** The stronger of the two waves at a place, from where it last turned and on through its next reflections. */
export function waveThrough(field: PathField, place: Place): PickedWave {
  const heading = Math.abs(field.strength(place, 1)) >= Math.abs(field.strength(place, -1)) ? 1 : -1;
  const past = run(field, place, heading, field.repeats ? place.progress - 1 : 0);
  const until = field.repeats ? place.progress + 1 : 1;
  const [first = { heading, places: [] }, ...rest] = traceWave(field, place, heading, until, PICKED_LEGS);
  const legs = [{ ...first, places: [...past.places.reverse(), ...first.places] }, ...rest];
  return { legs, source: past.meeting?.node, strength: field.strength(place, heading) };
}

export const startOf = ({ places }: Leg): Place => places[0];
export const finishOf = ({ places }: Leg): Place => places[places.length - 1];

/** Pa, as the mean along the leg. */
export function strengthOf(field: PathField, { places, heading }: Leg): number {
  return places.reduce((sum, place) => sum + field.strength(place, heading), 0) / places.length;
}
