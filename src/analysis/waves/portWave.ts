/**
 * The numbers behind "Why this peak?". A four-stroke is tuned by the echo of its intake stroke's suction, and a
 * two-stroke by that of its exhaust pulse. Either helps if it raises the port's pressure before the port shuts.
 * [Blair 1999] and [Blair 1996] describe the two kinds of tuning.
 */
import { CYLINDER } from '../../model/nodes/cylinder';
import type { ValveSide } from '../../model/types';
import { wrapAngle } from '../../solver/engine/crank';
import { openingEvents } from '../../solver/engine/lift';
import { finishOf, startOf, traceWave, type Leg } from './characteristic';
import type { Heading, PathField, Place } from './pathField';

/** Evenly spaced over the cycle, both ends included. Flows are positive in their usual direction. */
export type PortTraces = Record<`${ValveSide}Flow`, ArrayLike<number>> &
  Partial<Record<`${ValveSide}PortPressure`, ArrayLike<number>>>;

/** Times are in cycles and run on from the port's opening. Port pressures are Pa above their mean over the cycle. */
export interface PortWave {
  closes: number;
  /** Out from the port, back, and on through its echoes until the port shuts. */
  legs: Leg[];
  /** As it leaves. */
  strength: number;
  /** Its first return to the port, with the wave's own strength. */
  echo?: { progress: number; strength: number; portPressure: number };
  /** The port's mean over the last `CLOSING_SHARE` of a cycle before it shuts. */
  closingPressure: number;
  /** A four-stroke's net flow after bottom dead centre, as a share of the charge. None if the valve shuts earlier. */
  lateShare?: number;
}

export const CLOSING_SHARE = 1 / 12;
const MOST_LEGS = 24;
/** Suction runs out against the path, and the exhaust pulse along it, so `outward` is also the wave's sign. */
const TUNED_PORT = {
  4: { side: 'intake', outward: -1, bottomCentre: 540 },
  2: { side: 'exhaust', outward: 1, bottomCentre: 180 },
} as const;

function valueAt(trace: ArrayLike<number>, progress: number): number {
  const place = wrapAngle(progress, 1) * (trace.length - 1);
  return trace[Math.floor(place)] * (1 - (place % 1)) + trace[Math.ceil(place)] * (place % 1);
}

function meanOver(trace: ArrayLike<number>, from: number, to: number): number {
  const count = Math.ceil((to - from) * trace.length);
  let sum = 0;
  for (let k = 0; k < count; k++) sum += valueAt(trace, from + ((k + 0.5) * (to - from)) / count);
  return sum / count;
}

/**
 * The pulse's centre in time, which moves smoothly with an edit where its strongest point would jump. The strongest
 * point stands in if the centre falls between two pulses.
 */
function middleOfPulse(field: PathField, pipe: number, outward: Heading, from: number, to: number): Place | undefined {
  const atPort = (progress: number): Place => ({ pipe, distance: field.endOf(pipe, -outward), progress });
  const sizeAt = (progress: number): number => Math.max(0, outward * field.strength(atPort(progress), outward));
  let [strongest, largest, weight, moment] = [from, 0, 0, 0];
  for (let progress = from; progress < to; progress += 1 / field.record.history.rows) {
    const size = sizeAt(progress);
    if (size > largest) [strongest, largest] = [progress, size];
    weight += size ** 2;
    moment += size ** 2 * progress;
  }
  if (weight === 0) return undefined;
  return atPort(sizeAt(moment / weight) > largest / 2 ? moment / weight : strongest);
}

/** Nothing if the port has no pipe, or sends no such wave into it. */
export function portWave(field: PathField, traces: PortTraces): PortWave | undefined {
  const { path, record } = field;
  const { engine, nodes } = record.model;
  const { degrees } = record.span;
  const cylinder = nodes.find(({ id }) => id === path.cylinder);
  if (!engine || !degrees || cylinder?.type !== 'cylinder') return undefined;
  const { side, outward, bottomCentre } = TUNED_PORT[engine.strokes];
  const [port, flow] = [traces[`${side}PortPressure`], traces[`${side}Flow`]];
  const pipe = path.pipes[outward > 0 ? 'findIndex' : 'findLastIndex']((candidate) => candidate.side === side);
  if (!port || pipe < 0) return undefined;

  const events = openingEvents(engine, side);
  const opens = wrapAngle(events.opens + (cylinder.phase ?? CYLINDER.defaults.phase), degrees) / degrees;
  const afterOpening = (angle: number): number => opens + wrapAngle(angle - events.opens, degrees) / degrees;
  const [closes, bottom] = [afterOpening(events.closes), afterOpening(bottomCentre)];
  const charge = meanOver(flow, 0, 1);
  // What leaves after bottom dead centre is an echo.
  const start = middleOfPulse(field, pipe, outward, opens, Math.min(bottom, closes));
  if (!start || !(charge > 0)) return undefined;

  const legs = traceWave(field, start, outward, start.progress + 2, MOST_LEGS).filter(
    (leg, index) => index < 2 || startOf(leg).progress < closes,
  );
  const mean = meanOver(port, 0, 1);
  const back = legs[1]?.node?.type === 'cylinder' ? finishOf(legs[1]) : undefined;
  const fillsLate = side === 'intake' && bottom < closes;
  return {
    closes,
    legs,
    strength: field.strength(start, outward),
    echo: back && {
      progress: back.progress,
      strength: field.strength(back, legs[1].heading),
      portPressure: valueAt(port, back.progress) - mean,
    },
    closingPressure: meanOver(port, closes - CLOSING_SHARE, closes) - mean,
    lateShare: fillsLate ? (meanOver(flow, bottom, closes) * (closes - bottom)) / charge : undefined,
  };
}
