import { useMemo, type ReactElement } from 'react';
import { powerCurve, rmsDifference } from '../../analysis/measured/difference';
import type { Quantity } from '../../model/quantities';
import type { Table } from '../../model/types';
import { formatNumber, formatQuantity, type UnitSystem } from '../../model/units';
import { EFFICIENCY_RANGE, setDrivelineEfficiency, useMeasured } from '../../state/persistence/measured';
import { useSettings } from '../../state/persistence/settings';
import classes from './imports.module.css';
import { QuantityBox } from './QuantityBox';
import { RemoveButton } from './RemoveButton';

const EFFICIENCY: Quantity = {
  label: 'Driveline efficiency',
  help: "The share of the crank's torque that reaches the dyno: 100 % on an engine dyno, near 88 % on rollers.",
  dimension: 'percent',
  min: EFFICIENCY_RANGE[0],
  max: EFFICIENCY_RANGE[1],
};

/** The measured [rpm, N·m], taken back to the crank through the driveline. */
export function useMeasuredTorque(): Table | undefined {
  const rows = useMeasured(({ curves }) => curves.dyno?.rows);
  const efficiency = useMeasured(({ drivelineEfficiency }) => drivelineEfficiency);
  return useMemo(() => rows?.map(([rpm, torque]) => [rpm, torque / efficiency]), [rows, efficiency]);
}

function describeDifference(measured: Table, computed: Table, units: UnitSystem): string {
  const torque = rmsDifference(measured, computed);
  const power = rmsDifference(powerCurve(measured), powerCurve(computed));
  if (!torque || !power) return 'No computed speed lies within the run.';
  const speeds = `${formatNumber(torque.from, 'engineSpeed', units)}–${formatQuantity(torque.to, 'engineSpeed', units)}`;
  return `RMS difference ${formatQuantity(torque.rms, 'torque', units, 1)}, ${formatQuantity(power.rms, 'power', units, 1)} over ${speeds}`;
}

/** The controls of the dyno run. Both curves are [rpm, N·m] at the crank. */
export function DynoComparison({ measured, computed }: { measured: Table; computed: Table }): ReactElement {
  const { curves, drivelineEfficiency } = useMeasured();
  const units = useSettings((settings) => settings.units);
  return (
    <div className={classes.measured}>
      <RemoveButton curve="dyno" />
      <span className={classes.name} title={curves.dyno?.name}>
        {curves.dyno?.name}
      </span>
      <div className={classes.measured}>
        <span aria-hidden title={EFFICIENCY.help}>
          {EFFICIENCY.label}
        </span>
        <QuantityBox quantity={EFFICIENCY} value={drivelineEfficiency} onChange={setDrivelineEfficiency} />
      </div>
      <output aria-label="Difference from the dyno run" aria-live="off">
        {computed.length > 0 && describeDifference(measured, computed, units)}
      </output>
    </div>
  );
}
