/** Friction mean effective pressure: by an engine's own constants, or from its size and kind. */
import { meanPistonSpeed } from '../../model/burn';
import type { Accessories, EngineSpec, PartsFriction, ValveSpec, ValveTrain } from '../../model/types';

/** The terms of the follower, of oscillating parts on an oil film, and of those in mixed lubrication. */
const VALVE_TRAINS: Record<
  Exclude<ValveTrain, 'none'>,
  { follower: number; film: number; mixed: number; camshafts: number }
> = {
  direct: { follower: 133, film: 0.5, mixed: 10.7, camshafts: 2 },
  finger: { follower: 600, film: 0.2, mixed: 25.8, camshafts: 2 },
  rocker: { follower: 400, film: 0.5, mixed: 21.4, camshafts: 1 },
  pushrod: { follower: 400, film: 0.5, mixed: 32.1, camshafts: 1 },
};

/**
 * Whether it has the model's pumps, and the kPa·s²/m² of a fan, whose tips move in proportion to the pistons. The fans are
 * assumed, not measured: about 2 % of a road engine's rated power with the alternator, and 5 % of an air-cooled one's.
 */
const ACCESSORIES: Record<Accessories, { pumps: number; fan: number }> = {
  none: { pumps: 0, fan: 0 },
  pumps: { pumps: 1, fan: 0 },
  road: { pumps: 1, fan: 0.07 },
  fan: { pumps: 0, fan: 0.8 },
};

/** Pa for each unit of compression ratio, at full load. The model's gas load is the intake's pressure, for which the peak stands. */
const FULL_LOAD_PEAK = 5.3e5;
/** Boundary friction rises as 1 + 1000/rpm, which cannot go on down to rest. */
const SLOWEST_RPM = 300;

function peakLift(valve: ValveSpec): number {
  return 'lift' in valve ? valve.lift.reduce((peak, [, lift]) => Math.max(peak, lift), 0) : valve.maxLift;
}

/**
 * The sum of bearings, seals, pistons, rings, valve train and pumps [Patton, Nitschke and Heywood 1989], in kPa over a
 * four-stroke's cycle. Its lengths are millimetres. The bearings have its usual proportions to the bore.
 */
function frictionOfParts(
  engine: EngineSpec,
  spec: PartsFriction,
  cylinders: number,
  rpm: number,
  peakPressure: number,
): number {
  const [bore, stroke] = [1000 * engine.bore, 1000 * engine.stroke];
  const size = bore * bore * stroke * cylinders;
  const pistonSpeed = meanPistonSpeed(engine, rpm);
  const boundary = 1 + 1000 / Math.max(SLOWEST_RPM, rpm);
  // More than six cylinders are taken to stand in a V.
  const mains = (cylinders > 6 ? cylinders / 2 : cylinders) + 1;
  const journal = 0.6 * bore;
  const bearings = (count: number, diameter: number, length: number): number =>
    (3.03e-4 * rpm * diameter ** 3 * length * count) / size;

  const crankshaft =
    (1.22e5 * journal) / size +
    bearings(mains, journal, 0.37 * bore) +
    (1.35e-10 * (journal * rpm) ** 2 * mains) / cylinders;
  const pistons =
    (294 * pistonSpeed) / bore + (4.06e4 * boundary) / (bore * bore) + bearings(cylinders, 0.57 * bore, 0.41 * bore);
  const ratio = engine.compressionRatio;
  const gasLoad =
    ((6.89 * peakPressure) / (FULL_LOAD_PEAK * ratio)) *
    (0.088 * ratio + 0.182 * ratio ** (1.33 - 0.0238 * pistonSpeed));

  let valves = 0;
  if (engine.strokes === 4 && spec.valveTrain !== 'none') {
    const { follower, film, mixed, camshafts } = VALVE_TRAINS[spec.valveTrain];
    valves = 4.12 + (244 * rpm * mains * camshafts) / size;
    for (const valve of [engine.intake, engine.exhaust]) {
      const lift = 1000 * peakLift(valve);
      valves +=
        ((valve.count ?? 1) / stroke) *
        (boundary * (follower + mixed * lift) + (film * lift * Math.sqrt(lift * rpm)) / bore);
    }
  }
  const { pumps, fan } = ACCESSORIES[spec.accessories];
  const accessories = pumps * Math.max(0, 6.23 + 5.22e-3 * rpm - 1.79e-7 * rpm * rpm) + fan * pistonSpeed * pistonSpeed;
  return crankshaft + pistons + gasLoad + valves + accessories;
}

/** In Pa. With constants it is A + B·pmax + C·Sp + D·Sp², for the mean piston speed Sp [Chen and Flynn 1965]. */
export function frictionMep(engine: EngineSpec, cylinders: number, rpm: number, peakPressure: number): number {
  const { friction } = engine;
  if (!friction) return 0;
  if ('valveTrain' in friction) {
    // A two-stroke's cycle has half as many revolutions.
    return (
      250 *
      engine.strokes *
      (friction.multiplier ?? 1) *
      frictionOfParts(engine, friction, cylinders, rpm, peakPressure)
    );
  }
  const pistonSpeed = meanPistonSpeed(engine, rpm);
  return (
    friction.constant +
    friction.peakPressure * peakPressure +
    (friction.speed + friction.speedSquared * pistonSpeed) * pistonSpeed
  );
}
