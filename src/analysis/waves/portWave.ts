/** A two-stroke is tuned by the echo of its exhaust pulse, which should raise the port's pressure before it shuts [Blair 1996]. */
import { CYLINDER } from '../../model/nodes/cylinder';
import { wrapAngle } from '../../solver/engine/crank';
import { openingEvents } from '../../solver/engine/lift';
import { finishOf, startOf, traceWave, type Leg } from './characteristic';
import { meanOver } from './cycleTrace';
import type { Heading, PathField, Place } from './pathField';

/** Times are in cycles and run on from the port's opening. */
export interface PortWave {
  closes: number;
  /** Out from the port, back, and on through its echoes until the port shuts. */
  legs: Leg[];
  /** As it leaves. */
  strength: number;
  /** Its first return to the port, with the wave's own strength. */
  echo?: { progress: number; strength: number };
  /** The port's mean over the last `CLOSING_SHARE` of a cycle before it shuts, in Pa above its mean over the cycle. */
  closingPressure: number;
}

export const CLOSING_SHARE = 1 / 12;
const MOST_LEGS = 24;
const BOTTOM_CENTRE = 180;

/**
 * The centre in time of a pulse of one `sign` that passes a spot, which moves smoothly with an edit where its strongest
 * point would jump. The strongest point stands in if the centre falls between two pulses.
 */
export function middleOfPulse(
  field: PathField,
  spot: Omit<Place, 'progress'>,
  heading: Heading,
  sign: number,
  from: number,
  to: number,
): Place | undefined {
  const sizeAt = (progress: number): number => Math.max(0, sign * field.strength({ ...spot, progress }, heading));
  let [strongest, largest, weight, moment] = [from, 0, 0, 0];
  for (let progress = from; progress < to; progress += 1 / field.record.history.rows) {
    const size = sizeAt(progress);
    if (size > largest) [strongest, largest] = [progress, size];
    weight += size ** 2;
    moment += size ** 2 * progress;
  }
  if (weight === 0) return undefined;
  return { ...spot, progress: sizeAt(moment / weight) > largest / 2 ? moment / weight : strongest };
}

/** `port` is the exhaust port's pressure over the cycle. Nothing if the port has no pipe, or sends no pulse into it. */
export function exhaustPulse(field: PathField, port: ArrayLike<number> | undefined): PortWave | undefined {
  const { path, record } = field;
  const { engine, nodes } = record.model;
  const { degrees } = record.span;
  const cylinder = nodes.find(({ id }) => id === path.cylinder);
  const pipe = path.pipes.findIndex(({ side }) => side === 'exhaust');
  if (!engine || !degrees || cylinder?.type !== 'cylinder' || !port || pipe < 0) return undefined;

  const events = openingEvents(engine, 'exhaust');
  const opens = wrapAngle(events.opens + (cylinder.phase ?? CYLINDER.defaults.phase), degrees) / degrees;
  const afterOpening = (angle: number): number => opens + wrapAngle(angle - events.opens, degrees) / degrees;
  const closes = afterOpening(events.closes);
  // What leaves after bottom dead centre is an echo.
  const last = Math.min(afterOpening(BOTTOM_CENTRE), closes);
  const start = middleOfPulse(field, { pipe, distance: field.endOf(pipe, -1) }, 1, 1, opens, last);
  if (!start) return undefined;

  const legs = traceWave(field, start, 1, start.progress + 2, MOST_LEGS).filter(
    (leg, index) => index < 2 || startOf(leg).progress < closes,
  );
  const back = legs[1]?.node?.type === 'cylinder' ? finishOf(legs[1]) : undefined;
  return {
    closes,
    legs,
    strength: field.strength(start, 1),
    echo: back && { progress: back.progress, strength: field.strength(back, legs[1].heading) },
    closingPressure: meanOver(port, closes - CLOSING_SHARE, closes) - meanOver(port, 0, 1),
  };
}
