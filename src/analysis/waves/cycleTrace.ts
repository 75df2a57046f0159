/** Reads a trace that is evenly spaced over a cycle, both ends included. Times are in cycles, and wrap. */
import { wrapAngle } from '../../solver/engine/crank';

function valueAt(trace: ArrayLike<number>, progress: number): number {
  const place = wrapAngle(progress, 1) * (trace.length - 1);
  return trace[Math.floor(place)] * (1 - (place % 1)) + trace[Math.ceil(place)] * (place % 1);
}

export function meanOver(trace: ArrayLike<number>, from: number, to: number): number {
  const count = Math.ceil((to - from) * trace.length);
  let sum = 0;
  for (let k = 0; k < count; k++) sum += valueAt(trace, from + ((k + 0.5) * (to - from)) / count);
  return sum / count;
}
