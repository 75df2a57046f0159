/** A four-stroke's valves and cams, from the cam card. */
import { rounded } from '../arithmetic';
import { LIMITS } from '../limits';
import type { KnobReference, Schedule, TimedLobe, Value, ValveSeat, ValveSide, ValveSpec } from '../types';
import { LOW_LOBES, type Filled, type LobeName } from './answers';
import { cardEvents, hasLowCam, sideOf, STROKE_STARTS, valveCheckingLift } from './camCard';
import { addKnob, type Parts } from './parts';

/** What a valve takes from its port, and not from the cam card. */
type PortFlow = Omit<ValveSeat<Value, Schedule>, 'count' | 'diameter' | 'advance' | 'lowCam'>;

const ADVANCE_LABELS = { intake: 'Intake cam advance', exhaust: 'Exhaust cam advance' };

function lobeOf(values: Filled, lobe: LobeName): TimedLobe {
  const { opens, closes } = cardEvents(values, lobe);
  const start = STROKE_STARTS[sideOf(lobe)];
  return {
    opens: rounded(start - opens, 12),
    closes: rounded(start + 180 + closes, 12),
    maxLift: values[`${lobe}Lift`],
    profile: 'cam',
    timingLift: rounded(valveCheckingLift(values), 12),
  };
}

/** Both valves switch together, so they share the knob. */
function switchKnob(parts: Parts, { camSwitchRpm: value }: Filled): KnobReference {
  const id = 'camSwitchRpm';
  if (parts.knobs.some((knob) => knob.id === id)) return `$${id}`;
  const [min, max] = [Math.max(500, rounded(value / 2, 2)), Math.min(LIMITS.rpm, rounded(1.5 * value, 2))];
  return addKnob(parts, { id, label: 'Cam switching speed', value, min, max });
}

export function valveOf(parts: Parts, values: Filled, side: ValveSide, flow: PortFlow): ValveSpec<Value, Schedule> {
  const { timingLift, ...lobe } = lobeOf(values, side);
  // The link's dictionary knows the fields in this order.
  return {
    count: values[`${side}Count`],
    diameter: values[`${side}Diameter`],
    ...lobe,
    ...flow,
    timingLift,
    advance: addKnob(parts, { id: `${side}Advance`, label: ADVANCE_LABELS[side], value: 0, min: -25, max: 25 }),
    ...(hasLowCam(values, side) && {
      lowCam: { switchRpm: switchKnob(parts, values), ...lobeOf(values, LOW_LOBES[side]) },
    }),
  };
}
