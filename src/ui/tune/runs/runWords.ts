/** A dyno run in words. */
import { drivelineEfficiencyOf } from '../../../analysis/measured/atCrank';
import { powerCurve, rmsDifference } from '../../../analysis/measured/difference';
import { differingInputs } from '../../../analysis/sweep/differingInputs';
import { withRunnerKnob } from '../../../analysis/sweep/knobs';
import { isComputed } from '../../../analysis/sweep/point';
import { engineKey } from '../../../analysis/sweep/sweep';
import { CORRECTIONS, type DynoRun } from '../../../model/measurements';
import type { Table } from '../../../model/types';
import { formatNumber, formatQuantity, type UnitSystem } from '../../../model/units';
import type { Work } from '../../../state/document';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';
import type { ShownRun } from './useShownRuns';

const MOST_NAMED_KNOBS = 2;

/** `sweep` is that of the run's own design. */
export function differenceWords({ crank, fault }: ShownRun, sweep: Sweep | undefined, units: UnitSystem): string {
  if (fault) return fault;
  if (!sweep || !isComplete(sweep)) return 'Computing the difference…';
  const computed: Table = sweep.points.filter(isComputed).map(({ rpm, torque }) => [rpm, torque]);
  const torque = rmsDifference(crank.torque, computed);
  const power = rmsDifference(powerCurve(crank.torque), powerCurve(computed));
  if (!torque || !power) return 'No computed speed lies within the run.';
  const speeds = `${formatNumber(torque.from, 'engineSpeed', units)}–${formatQuantity(torque.to, 'engineSpeed', units)}`;
  return `RMS difference ${formatQuantity(torque.rms, 'torque', units, 1)}, ${formatQuantity(power.rms, 'power', units, 1)} over ${speeds}`;
}

/** The design on which it was run, if that is not the present one. */
export function designWords(
  { run, design }: ShownRun,
  { document, model }: Work,
  units: UnitSystem,
): string | undefined {
  if (run.pinned) return run.pinned.name;
  if (!design || engineKey(design) === engineKey(document)) return undefined;
  const { rows, more } = differingInputs([design, withRunnerKnob(document, model)], units, MOST_NAMED_KNOBS);
  const named = rows.map(({ label, values }) => `${label} ${values[0]}`).join(', ');
  return more > 0 ? `${named} and ${more} more` : named;
}

/** As in "At the wheel, 88 % driveline; DIN 70020". */
export function conditionWords(run: DynoRun, units: UnitSystem): string {
  const { measuredAt, correction = 'none', air } = run;
  const efficiency = formatQuantity(drivelineEfficiencyOf(run), 'percent', units);
  return [
    measuredAt === 'wheel' ? `At the wheel, ${efficiency} driveline` : 'At the crank',
    CORRECTIONS[correction],
    air &&
      `${formatQuantity(air.pressure, 'pressure', units)}, ${formatQuantity(air.temperature, 'temperature', units)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
