/** Moves a valve's opening or closing. */
import { rounded } from '../arithmetic';
import { lobePath } from '../camSwitch';
import { withValue } from '../edit';
import { CYCLE_DEGREES, quotedDuration } from '../lobe';
import { failure, success, type Result } from '../result';
import type { FourStrokeSpec, ModelDocument, ValveSide } from '../types';
import { EDIT_FIGURES, numberAt } from './values';

/** A valve event, which engineers quote from the nearest dead centre. */
export interface ValveEvent {
  name: 'IVO' | 'IVC' | 'EVO' | 'EVC';
  label: string;
  side: ValveSide;
  field: 'opens' | 'closes';
  deadCentre: number;
}

export const VALVE_EVENTS: ValveEvent[] = [
  { name: 'IVO', label: 'Intake opens', side: 'intake', field: 'opens', deadCentre: 360 },
  { name: 'IVC', label: 'Intake closes', side: 'intake', field: 'closes', deadCentre: 540 },
  { name: 'EVO', label: 'Exhaust opens', side: 'exhaust', field: 'opens', deadCentre: 180 },
  { name: 'EVC', label: 'Exhaust closes', side: 'exhaust', field: 'closes', deadCentre: 360 },
];

/** The equal angle nearest to zero, given the period. */
export function nearestTurn(angle: number, period: number): number {
  return angle - period * Math.round(angle / period);
}

/** Valves open before their dead centre and close after it: the usual way counts as positive. */
export function directionOf(event: ValveEvent): 1 | -1 {
  return event.field === 'opens' ? -1 : 1;
}

/** The figure on a cam card for an event at this crank angle. */
export function cardDegrees(event: ValveEvent, angle: number): number {
  return Number((directionOf(event) * nearestTurn(angle - event.deadCentre, CYCLE_DEGREES)).toFixed(6));
}

/** Moves one event of the timed lobe in use to a cam-card figure. */
export function withEventDegrees(
  document: ModelDocument,
  engine: FourStrokeSpec,
  event: ValveEvent,
  degrees: number,
): Result<ModelDocument> {
  const lobe = lobePath(document, event.side);
  const path = [...lobe, event.field];
  const valve = engine[event.side];
  if ('lift' in valve) return failure('The lift table sets the timing of this valve.', [...lobe, 'lift']);
  const shift = directionOf(event) * (degrees - cardDegrees(event, valve[event.field] - (valve.advance ?? 0)));
  // The model would read a closing before the opening as a lobe that lasts nearly the whole cycle.
  if (quotedDuration(valve) + directionOf(event) * shift <= 0)
    return failure('The valve must close after it opens.', path);
  return success(withValue(document, path, rounded(numberAt(document, path) + shift, EDIT_FIGURES)));
}
