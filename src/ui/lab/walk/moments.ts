import type { CycleRecord } from '../../../live/report';
import type { FlowPath } from '../../../model/path';
import { soundSpeedAt } from '../../../model/sentWave';
import { openingEvents } from '../../../solver/engine/lift';
import { engineAngle } from '../charts/cycleAxis';

const CYCLE = 720;
const BOTTOM_CENTRE = 540;

/** Crank angles of one intake stroke, in rising order, and so perhaps past the cycle's end. */
export interface Moments {
  opens: number;
  /** The port's lowest pressure while the piston falls. */
  deepest: number;
  /** When sound from then reaches the runner's far end. */
  atMouth: number;
  /** The port's highest pressure from then until the valve shuts. */
  highest: number;
  bottomCentre: number;
  closes: number;
}

/** What the walk points at, read from a four-stroke's computed cycle. */
export function momentsOf({ model, cylinders, span }: CycleRecord, path: FlowPath): Moments | undefined {
  const port = cylinders.find(({ id }) => id === path.cylinder)?.intakePortPressure;
  const runner = path.pipes.findLast(({ side }) => side === 'intake');
  if (model.engine?.strokes !== 4 || !port || !runner) return undefined;
  const events = openingEvents(model.engine, 'intake');
  const opens = engineAngle(events.opens, model, path, CYCLE);
  const after = (own: number): number => opens + ((((own - events.opens) % CYCLE) + CYCLE) % CYCLE);
  const [bottomCentre, closes] = [after(BOTTOM_CENTRE), after(events.closes)];
  const pressureAt = (angle: number): number => port[Math.round(((angle % CYCLE) / CYCLE) * (port.length - 1))];

  function extreme(from: number, to: number, sign: number): number {
    let best = from;
    for (let angle = from; angle <= to; angle++) if (sign * pressureAt(angle) > sign * pressureAt(best)) best = angle;
    return best;
  }

  const deepest = extreme(opens, bottomCentre, -1);
  const atMouth = deepest + (CYCLE * runner.length) / (soundSpeedAt(model) * span.seconds);
  return { opens, deepest, atMouth, highest: extreme(atMouth, closes, 1), bottomCentre, closes };
}

export const withinCycle = (angle: number): number => angle % CYCLE;
export const asProgress = (angle: number): number => withinCycle(angle) / CYCLE;
