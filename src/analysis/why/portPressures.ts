/** The pressures at a four-stroke's ports while waves decide its filling: in overlap, in the stroke and at closing. */
import { mean } from '../../model/arithmetic';
import { CYLINDER } from '../../model/nodes/cylinder';
import type { Model } from '../../model/types';
import { wrapAngle } from '../../solver/engine/crank';
import { openingEvents } from '../../solver/engine/lift';
import { tractsToEnds } from '../sweep/intakeTract';
import { meanOver } from '../waves/cycleTrace';
import { OVERLAP_TDC } from '../filling/tally';

const CYCLE = 720;
/** The stretch before the intake valve shuts whose pressure sets how much the cylinder keeps. */
export const CLOSING_DEGREES = 90;
/** With less overlap than twice this, the ports are read this far to each side of TDC. */
const LEAST_REACH = 10;

/** In the engine's cycles. It may run past the cycle's end. */
export type Window = [from: number, to: number];

export interface Windows {
  closing: Window;
  /** From TDC until `closing` begins. */
  stroke: Window;
  overlap: Window;
  /** Degrees for which both valves are open. */
  overlapDegrees: number;
}

export function windowsOf({ engine, nodes }: Model, cylinderId: string): Windows {
  const cylinder = nodes.find(({ id }) => id === cylinderId);
  const phase = (cylinder?.type === 'cylinder' ? cylinder.phase : undefined) ?? CYLINDER.defaults.phase;
  const [intake, exhaust] = [openingEvents(engine!, 'intake'), openingEvents(engine!, 'exhaust')];
  const [opens, shuts] = [wrapAngle(intake.opens, CYCLE), wrapAngle(exhaust.closes, CYCLE)];
  const closes = OVERLAP_TDC + wrapAngle(intake.closes - OVERLAP_TDC, CYCLE);
  function window(from: number, to: number): Window {
    const start = wrapAngle(from + phase, CYCLE);
    return [start / CYCLE, (start + to - from) / CYCLE];
  }
  const overlapDegrees = Math.max(0, shuts - opens);
  return {
    closing: window(closes - CLOSING_DEGREES, closes),
    stroke: window(OVERLAP_TDC, Math.max(OVERLAP_TDC + LEAST_REACH, closes - CLOSING_DEGREES)),
    overlap:
      overlapDegrees < 2 * LEAST_REACH
        ? window(OVERLAP_TDC - LEAST_REACH, OVERLAP_TDC + LEAST_REACH)
        : window(opens, shuts),
    overlapDegrees,
  };
}

/** Pa: the mean over the cycle, above ambient; and the mean over a window, above that. */
export interface Level {
  mean: number;
  wave: number;
}

/** Means over the cylinders. A port with no pipe is at ambient, and so is a plenum that is not there. */
export interface PortPressures {
  closing: { intake: Level; plenum: Level };
  stroke: { intake: Level };
  overlap: { intake: Level; exhaust: Level };
  overlapDegrees: number;
}

/** A node's channel, evenly spaced over the cycle with both ends included. */
export type TraceOf = (node: string, channel: string) => ArrayLike<number> | undefined;

/** The channels that `portPressures` reads. */
export const PORT_CHANNELS = ['intakePortPressure', 'exhaustPortPressure', 'pressure'];

export function portPressures(model: Model, traceOf: TraceOf): PortPressures {
  const tracts = tractsToEnds(model);
  const cylinders = model.nodes
    .filter(({ type }) => type === 'cylinder')
    .map(({ id }, index) => ({
      windows: windowsOf(model, id),
      intake: traceOf(id, 'intakePortPressure'),
      exhaust: traceOf(id, 'exhaustPortPressure'),
      plenum: traceOf(tracts[index].end, 'pressure'),
    }));
  function level(place: 'intake' | 'exhaust' | 'plenum', time: 'closing' | 'stroke' | 'overlap'): Level {
    const { pressure } = model.ambient;
    const over = (window?: Window): number =>
      mean(
        cylinders.map(({ [place]: trace, windows }) =>
          trace ? meanOver(trace, ...(window ?? windows[time])) : pressure,
        ),
      );
    const whole = over([0, 1]);
    return { mean: whole - pressure, wave: over() - whole };
  }
  return {
    closing: { intake: level('intake', 'closing'), plenum: level('plenum', 'closing') },
    stroke: { intake: level('intake', 'stroke') },
    overlap: { intake: level('intake', 'overlap'), exhaust: level('exhaust', 'overlap') },
    overlapDegrees: cylinders[0].windows.overlapDegrees,
  };
}

interface RecordedNodes {
  model: Model;
  nodes: { id: string; traces: { name: string; values: ArrayLike<number> }[] }[];
}

/** Nothing but for a four-stroke. */
export function portPressuresOf({ model, nodes }: RecordedNodes): PortPressures | undefined {
  if (model.engine?.strokes !== 4) return undefined;
  return portPressures(
    model,
    (node, channel) => nodes.find(({ id }) => id === node)?.traces.find(({ name }) => name === channel)?.values,
  );
}
