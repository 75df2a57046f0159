/**
 * Makes a dyno run comparable with the lab's figures, which are at the crank and in the model's air.
 *
 * A standard's factor takes the torque observed in air at p and T to what the engine would give in the standard's air:
 *
 *   SAE J1349 (1990)   1.18 (99 kPa / p) √(T / 25 °C) − 0.18      p of dry air; the 0.18 stands for friction
 *   DIN 70020          (101.3 kPa / p) √(T / 20 °C)
 */
import type { Air, Correction, DynoRun } from '../../model/measurements';
import { DAY_PRESSURE, DAY_TEMPERATURE } from '../../model/schema/measurements';
import type { Table } from '../../model/types';

export type Standard = Exclude<Correction, 'none'>;

/** Usual for a car on rollers. */
export const ASSUMED_DRIVELINE_EFFICIENCY = 0.88;

const STANDARDS: Record<Standard, { air: Air; frictionShare: number }> = {
  'sae-j1349': { air: { pressure: 99_000, temperature: 298.15 }, frictionShare: 0.18 },
  'din-70020': { air: { pressure: 101_300, temperature: 293.15 }, frictionShare: 0 },
};

/** The formulas are meant for a change of weather. Past this share, their own error matters. */
const LARGEST_SOUND_CHANGE = 0.07;

export interface CrankRun {
  /** [rpm, N·m] */
  torque: Table;
  /** [rpm, kg/s] */
  airFlow?: Table;
  fuelFlow?: Table;
  lambda?: Table;
  /** What the sheet's torque was multiplied by, for the driveline and the air together. */
  factor: number;
  /** Why the comparison is doubtful, if it is. */
  caution?: string;
}

/** An engine's air flow goes with p / √T. */
function breathing({ pressure, temperature }: Air): number {
  return pressure / Math.sqrt(temperature);
}

export function correctionFactor(standard: Standard, air: Air): number {
  const { air: reference, frictionShare } = STANDARDS[standard];
  return ((1 + frictionShare) * breathing(reference)) / breathing(air) - frictionShare;
}

export function drivelineEfficiencyOf({ measuredAt, drivelineEfficiency }: DynoRun): number {
  return measuredAt === 'wheel' ? (drivelineEfficiency ?? ASSUMED_DRIVELINE_EFFICIENCY) : 1;
}

function isWeather({ pressure, temperature }: Air): boolean {
  return (
    pressure >= DAY_PRESSURE.min &&
    pressure <= DAY_PRESSURE.max &&
    temperature >= DAY_TEMPERATURE.min &&
    temperature <= DAY_TEMPERATURE.max
  );
}

/** A corrected run leaves its standard's air by that standard. An uncorrected one leaves the day's by SAE's. */
function torqueToAir({ correction = 'none', air }: DynoRun, ambient: Air): number {
  if (correction !== 'none') return 1 / correctionFactor(correction, ambient);
  return air ? correctionFactor('sae-j1349', air) / correctionFactor('sae-j1349', ambient) : 1;
}

function scaled(rows: Table, factor: number): Table {
  return rows.map(([rpm, value]) => [rpm, value * factor]);
}

/** The run at the crank, in `ambient`. Where the day's air is needed and not known, it is taken to be that air. */
export function atCrank(run: DynoRun, ambient: Air): CrankRun {
  const [toAir, canCorrect] = [torqueToAir(run, ambient), isWeather(ambient)];
  const factor = (canCorrect ? toAir : 1) / drivelineEfficiencyOf(run);
  // No standard corrects flows, so they are always those of the day.
  const flowFactor = canCorrect && run.air ? breathing(ambient) / breathing(run.air) : 1;
  const remedy = canCorrect
    ? "The correction is a rough one; set the model's air nearer to the run's."
    : 'No standard reaches so far, so the run is not corrected.';
  const isDoubtful = canCorrect ? Math.abs(toAir - 1) > LARGEST_SOUND_CHANGE : toAir !== 1;
  return {
    torque: scaled(run.rows, factor),
    airFlow: run.airFlow && scaled(run.airFlow, flowFactor),
    fuelFlow: run.fuelFlow && scaled(run.fuelFlow, flowFactor),
    lambda: run.lambda,
    factor,
    caution: isDoubtful ? `The model's air is far from this run's. ${remedy}` : undefined,
  };
}
