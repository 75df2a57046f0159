/** Valves with two lobes, of which the engine's speed picks one. */
import { valueAt } from './edit';
import { LOBE_FIELDS } from './lobe';
import type { Path } from './result';
import type { FourStrokeSpec, ModelDocument, ValveSide, ValveSpec } from './types';

export const SIDES: ValveSide[] = ['intake', 'exhaust'];

export function switchSpeed(document: ModelDocument, side: ValveSide): number | undefined {
  return valueAt(document, ['engine', side, 'lowCam', 'switchRpm']) as number | undefined;
}

export function isOnLowCam(document: ModelDocument, side: ValveSide): boolean {
  return (valueAt(document, ['engine', 'rpm']) as number) < (switchSpeed(document, side) ?? 0);
}

/** Where the document holds the lobe that is in use at its speed. */
export function lobePath(document: ModelDocument, side: ValveSide): Path {
  return isOnLowCam(document, side) ? ['engine', side, 'lowCam'] : ['engine', side];
}

/** The valve with only the lobe that it has at this speed. */
export function valveAt({ lowCam, ...valve }: ValveSpec, rpm: number): ValveSpec {
  if (!lowCam || rpm >= lowCam.switchRpm) return valve;
  const seat = Object.entries(valve).filter(([key]) => !LOBE_FIELDS.includes(key));
  const lobe = Object.entries(lowCam).filter(([key]) => LOBE_FIELDS.includes(key));
  return Object.fromEntries([...seat, ...lobe]) as ValveSpec;
}

export function engageCams(engine: FourStrokeSpec): void {
  for (const side of SIDES) engine[side] = valveAt(engine[side], engine.rpm);
}

/** Adds a speed on either side of each switch among them, so that a curve shows its step. */
export function withSwitchSpeeds(speeds: number[], document: ModelDocument): number[] {
  const steps = SIDES.map((side) => Math.ceil(switchSpeed(document, side) ?? 0))
    .filter((rpm) => rpm > speeds[0] && rpm <= speeds[speeds.length - 1])
    .flatMap((rpm) => [rpm - 1, rpm]);
  return steps.length === 0 ? speeds : [...new Set([...speeds, ...steps])].sort((a, b) => a - b);
}
