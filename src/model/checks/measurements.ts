import type { Measurements } from '../measurements';
import type { Problem } from '../result';
import { MEASUREMENTS } from '../schema/measurements';
import { checkedNumbers } from './numbers';
import { shapeProblems } from './shape';

function* contradictions({ runs = [], traces = [] }: Measurements): Generator<Problem> {
  for (const [index, { measuredAt, drivelineEfficiency }] of runs.entries()) {
    if (drivelineEfficiency === undefined || measuredAt === 'wheel') continue;
    const message = 'A run at the crank has no driveline. Set measuredAt to "wheel", or leave this out.';
    yield { path: ['runs', index, 'drivelineEfficiency'], message };
  }
  for (const [list, ties] of Object.entries({ runs, traces })) {
    for (const [index, { knobs, pinned }] of ties.entries()) {
      if (knobs && pinned) yield { path: [list, index, 'knobs'], message: 'Give knobs or a pinned design, not both.' };
    }
  }
}

export function measurementProblems(measurements: Measurements | undefined): Problem[] {
  if (measurements === undefined) return [];
  const misshapen = shapeProblems(measurements, MEASUREMENTS);
  const problems =
    misshapen.length > 0
      ? misshapen
      : [...checkedNumbers(MEASUREMENTS, measurements).problems, ...contradictions(measurements)];
  return problems.map(({ path, message }) => ({ path: ['measurements', ...path], message }));
}
