/** Which pressure moved with a term of the budget. A wave is blamed only if it moved the way that the term did. */
import type { PortPressures } from './portPressures';

/** A wave that can be traced: the stroke's suction, that at the intake or in the plenum at closing, or one in overlap. */
export type BlamedWave = 'suction' | 'runner' | 'plenum' | 'overlapExhaust' | 'overlapIntake';

export interface Cause {
  kind: BlamedWave | 'exhaustMean' | 'intakeMean' | 'overlapLength';
  /** Pa, or degrees of overlap. */
  now: number;
  other: number;
}

/** Pa. A port that moves less than this moves the filling by about a tenth of a point. */
const LEAST_PRESSURE = 150;
const LEAST_DEGREES = 1;

type Reading = (ports: PortPressures) => number;

/** `way` is 1 if the term rose and −1 if it fell. */
export function ramCause(now: PortPressures, other: PortPressures, way: number): Cause | undefined {
  const gain = (read: Reading): number => way * (read(now) - read(other));
  const cause = (kind: Cause['kind'], read: Reading): Cause => ({ kind, now: read(now), other: read(other) });
  const port: Reading = ({ closing }) => closing.intake.wave;
  const plenum: Reading = ({ closing }) => closing.plenum.wave;
  const early: Reading = ({ stroke }) => stroke.intake.wave;
  if (gain(port) > LEAST_PRESSURE)
    return gain(plenum) > gain(port) / 2 ? cause('plenum', plenum) : cause('runner', port);
  return gain(early) > LEAST_PRESSURE ? cause('suction', early) : undefined;
}

/** Overlap clears the cylinder by as much as the intake port stands above the exhaust port. */
export function overlapCause(now: PortPressures, other: PortPressures, way: number): Cause | undefined {
  const candidate = (kind: Cause['kind'], sense: number, read: Reading): Cause & { gain: number } => ({
    kind,
    now: read(now),
    other: read(other),
    gain: way * sense * (read(now) - read(other)),
  });
  const length = candidate('overlapLength', 0, ({ overlapDegrees }) => overlapDegrees);
  if (Math.abs(length.now - length.other) >= LEAST_DEGREES) return length;
  const candidates = [
    candidate('overlapExhaust', -1, ({ overlap }) => overlap.exhaust.wave),
    candidate('exhaustMean', -1, ({ overlap }) => overlap.exhaust.mean),
    candidate('overlapIntake', 1, ({ overlap }) => overlap.intake.wave),
    candidate('intakeMean', 1, ({ overlap }) => overlap.intake.mean),
  ];
  const largest = candidates.reduce((most, next) => (next.gain > most.gain ? next : most));
  return largest.gain > LEAST_PRESSURE ? largest : undefined;
}

export const WAVE_OF: Record<Cause['kind'], BlamedWave | undefined> = {
  runner: 'runner',
  suction: 'suction',
  plenum: 'plenum',
  overlapExhaust: 'overlapExhaust',
  overlapLength: 'overlapExhaust',
  overlapIntake: 'overlapIntake',
  exhaustMean: undefined,
  intakeMean: undefined,
};
