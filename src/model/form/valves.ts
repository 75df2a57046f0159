/** A four-stroke's valves and cams, from the cam card. */
import { rounded } from '../arithmetic';
import type { Schedule, Value, ValveSeat, ValveSide, ValveSpec } from '../types';
import type { Filled } from './answers';
import { cardEvents } from './fill';
import { addKnob, type Parts } from './manifolds';
import { valveCheckingLift } from './valveQuestions';

/** What a valve takes from its port, and not from the cam card. */
type PortFlow = Omit<ValveSeat<Value, Schedule>, 'count' | 'diameter' | 'advance'>;

/** The dead centre at which each valve's stroke starts. */
const STROKE_STARTS = { intake: 360, exhaust: 180 };
const ADVANCE_LABELS = { intake: 'Intake cam advance', exhaust: 'Exhaust cam advance' };

export function valveOf(parts: Parts, values: Filled, side: ValveSide, flow: PortFlow): ValveSpec<Value, Schedule> {
  const { opens, closes } = cardEvents(values, side);
  return {
    count: values[`${side}Count`],
    diameter: values[`${side}Diameter`],
    opens: rounded(STROKE_STARTS[side] - opens, 5),
    closes: rounded(STROKE_STARTS[side] + 180 + closes, 5),
    maxLift: values[`${side}Lift`],
    profile: 'cam',
    ...flow,
    timingLift: rounded(valveCheckingLift(values), 6),
    advance: addKnob(parts, { id: `${side}Advance`, label: ADVANCE_LABELS[side], value: 0, min: -25, max: 25 }),
  };
}
