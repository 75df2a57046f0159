/** What the timing diagram shows of valves that have two lobes. */
import { isOnLowCam, SIDES, switchSpeed, valveAt } from '../../../model/camSwitch';
import { substituteKnobs } from '../../../model/checks/numbers';
import type { FourStrokeSpec, ModelDocument, ValveSide, ValveSpec } from '../../../model/types';

function switchingSides(document: ModelDocument): ValveSide[] {
  return SIDES.filter((side) => switchSpeed(document, side) !== undefined);
}

/** Each such valve with the lobe that is not in use, at the present cam advance. */
export function idleCams(document: ModelDocument, engine: FourStrokeSpec): [ValveSide, ValveSpec][] {
  return switchingSides(document).map((side) => {
    const valve = (substituteKnobs(document).numeric.engine as FourStrokeSpec)[side];
    const idle = valveAt(valve, isOnLowCam(document, side) ? Infinity : -Infinity);
    return [side, { ...idle, advance: engine[side].advance }];
  });
}

/** Empty if no cam switches. */
export function camsInUse(document: ModelDocument): string {
  const states = switchingSides(document).map((side) => {
    const words = isOnLowCam(document, side) ? 'low-speed cam, below' : 'high-speed cam, from';
    return { side, state: `${words} ${Math.ceil(switchSpeed(document, side)!)} rpm` };
  });
  if (states.length === 0) return '';
  const areAlike = states.length === 2 && states[0].state === states[1].state;
  const inUse = areAlike
    ? `the ${states[0].state}`
    : states.map(({ side, state }) => `the ${side}’s ${state}`).join('; ');
  const held = document.engine?.crank ? ' A free crank keeps the cam of its starting speed.' : '';
  return `In use is ${inUse}. The other is dotted.${held}`;
}
