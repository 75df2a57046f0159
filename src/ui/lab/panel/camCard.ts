/** Valve timing as a cam card quotes it. */
import { cardDegrees, directionOf, type ValveEvent } from '../../../model/editing/timing';
import { CYCLE_DEGREES } from '../../../model/lobe';
import type { FourStrokeSpec, ValveSpec } from '../../../model/types';
import { wrapAngle } from '../../../solver/engine/crank';
import { valveEvents } from '../../../solver/engine/lift';

/** No event is further than this from its dead centre. */
export const CARD_LIMIT = CYCLE_DEGREES / 2;

/** "BTDC", "ABDC" and so on, for a figure of this sign. */
export function deadCentreWord(event: ValveEvent, degrees: number): string {
  const isAfter = directionOf(event) * (degrees < 0 ? -1 : 1) > 0;
  return `${isAfter ? 'A' : 'B'}${event.deadCentre % 360 === 0 ? 'TDC' : 'BDC'}`;
}

/** "50° ABDC" */
export function describeCardDegrees(event: ValveEvent, degrees: number): string {
  return `${Number(Math.abs(degrees).toFixed(2))}° ${deadCentreWord(event, degrees)}`;
}

/** Splits "10° BBDC" into its number's text and the sign that its word gives. No word means the usual one. */
export function splitCardText(event: ValveEvent, text: string): { number: string; sign: 1 | -1 } | undefined {
  const [, number, word] = /^(.*?)\s*([AB][TB]DC)?\s*$/is.exec(text)!;
  if (word === undefined || word.toUpperCase() === deadCentreWord(event, 1)) return { number, sign: 1 };
  return word.toUpperCase() === deadCentreWord(event, -1) ? { number, sign: -1 } : undefined;
}

export interface Span {
  opens: number;
  closes: number;
}

/** Where a valve opens and closes with its cam advance applied: as quoted for a timed lobe, as found for a table. */
export function lobeSpan(valve: ValveSpec): Span {
  const { opens, closes } = valveEvents(valve);
  return { opens, closes: opens + wrapAngle(closes - opens) };
}

export function eventDegrees(engine: FourStrokeSpec, event: ValveEvent): number {
  return cardDegrees(event, valveEvents(engine[event.side])[event.field]);
}

/** Crank degrees for which both valves are open. */
export function overlapOf(intake: Span, exhaust: Span): number {
  return Math.max(0, Math.min(intake.closes, exhaust.closes) - Math.max(intake.opens, exhaust.opens));
}
