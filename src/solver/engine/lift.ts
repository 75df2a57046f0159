/** Valve lift, and a port's uncovered height, over the cylinder's own crank angle [Blair 1999; Blair 1996]. */
import { PROFILES, quotedDuration, seatDuration } from '../../model/lobe';
import { tableAt } from '../../model/table';
import type { EngineSpec, PortName, Table, TimedLobe, TwoStrokeSpec, ValveSide, ValveSpec } from '../../model/types';
import { FOUR_STROKE_DEGREES, wrapAngle } from './crank';
import { SliderCrank } from './sliderCrank';

function advanceOf({ advance = 0, timingError = 0 }: ValveSpec): number {
  return advance - timingError;
}

function timedLift(lobe: TimedLobe, advance: number): (angle: number) => number {
  const { height } = PROFILES[lobe.profile];
  const { maxLift } = lobe;
  const quoted = quotedDuration(lobe);
  const halfWidth = 0.5 * seatDuration(lobe);
  const opposite = lobe.opens + 0.5 * quoted - advance - 0.5 * FOUR_STROKE_DEGREES;
  return (angle) => {
    const fromNose = Math.abs(wrapAngle(angle - opposite) - 0.5 * FOUR_STROKE_DEGREES);
    return fromNose < halfWidth ? maxLift * height(1 - fromNose / halfWidth) : 0;
  };
}

/** A table may start below 0 or run past 720: each angle is read in the turn that the table covers. */
function tabulatedLift(table: Table, advance: number): (angle: number) => number {
  const first = table[0][0];
  const last = table[table.length - 1][0];
  const origin = first < 0 ? first : Math.max(0, last - FOUR_STROKE_DEGREES);
  return (angle) => tableAt(table, origin + wrapAngle(angle + advance - origin));
}

export function liftCurve(valve: ValveSpec): (angle: number) => number {
  const advance = advanceOf(valve);
  return 'lift' in valve ? tabulatedLift(valve.lift, advance) : timedLift(valve, advance);
}

/** A measured lobe has no sharp ends, so its events are read at this share of its peak. */
const TABLE_EVENT_SHARE = 0.01;

/** When the valve opens and closes, from 0 up to 720, as quoted and with the cam's advance. */
export function valveEvents(valve: ValveSpec): { opens: number; closes: number } {
  const advance = advanceOf(valve);
  if (!('lift' in valve)) return { opens: wrapAngle(valve.opens - advance), closes: wrapAngle(valve.closes - advance) };
  const lift = liftCurve(valve);
  const [nose, peak] = valve.lift.reduce((highest, row) => (row[1] > highest[1] ? row : highest));
  const edge = (direction: number): number => {
    let reach = 0;
    while (reach < 360 && lift(nose - advance + direction * reach) > TABLE_EVENT_SHARE * peak) reach += 0.25;
    return wrapAngle(nose - advance + direction * reach);
  };
  return { opens: edge(-1), closes: edge(1) };
}

/** The angle at which a port is widest open. */
export function portCentre(name: PortName): number {
  return name === 'intake' ? 0 : 180;
}

/** From 0 up to 360. */
export function portEvents(engine: TwoStrokeSpec, name: PortName): { opens: number; closes: number } {
  const half = 0.5 * engine[name].duration;
  return { opens: wrapAngle(portCentre(name) - half, 360), closes: wrapAngle(portCentre(name) + half, 360) };
}

/** The height of a port that the piston has uncovered: by its skirt for the inlet, by its crown for the others. */
export function portCurve(engine: TwoStrokeSpec, name: PortName): (angle: number) => number {
  const sliderCrank = new SliderCrank(engine);
  const edge = sliderCrank.pistonDrop(portEvents(engine, name).opens);
  const sign = name === 'intake' ? -1 : 1;
  const half = 0.5 * engine[name].duration;
  const opposite = portCentre(name) + 180;
  return (angle) =>
    Math.abs(wrapAngle(angle - opposite, 360) - 180) < half
      ? Math.max(0, sign * (sliderCrank.pistonDrop(angle) - edge))
      : 0;
}

export function openingEvents(engine: EngineSpec, side: ValveSide): { opens: number; closes: number } {
  return engine.strokes === 4 ? valveEvents(engine[side]) : portEvents(engine, side);
}
