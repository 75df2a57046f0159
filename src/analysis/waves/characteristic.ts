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
