import { Button, Checkbox, Modal, NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { ASSUMED_DRIVELINE_EFFICIENCY, drivelineEfficiencyOf } from '../../../analysis/measured/atCrank';
import { retied, tieToDesign, tieToKnobs } from '../../../io/measurements/tie';
import { CORRECTIONS, type Correction, type DynoRun } from '../../../model/measurements';
import type { Quantity } from '../../../model/quantities';
import { describeProblems } from '../../../model/result';
import { STANDARD_AIR } from '../../../model/schema/common';
import {
  DAY_PRESSURE,
  DAY_TEMPERATURE,
  DRIVELINE_EFFICIENCY,
  LONGEST_MEASUREMENT_NAME,
} from '../../../model/schema/measurements';
import { replaceRun } from '../../../state/document/measurements';
import { showNotice } from '../../../state/page/notices';
import { useSettings } from '../../../state/persistence/settings';
import { usePins } from '../../../state/tune/pins';
import { QuantityBox } from '../../imports/QuantityBox';
import { useRestedWork } from '../useTunable';
import classes from './runs.module.css';
import { designWords } from './runWords';
import type { ShownRun } from './useShownRuns';

const [PRESENT, KEPT] = ['present', 'kept'];

/** A driveline that loses nothing is none: the run is at the crank. */
export function withDriveline(run: DynoRun, efficiency: number): DynoRun {
  const { measuredAt: _at, drivelineEfficiency: _efficiency, ...atCrank } = run;
  return efficiency < 1 ? { ...atCrank, measuredAt: 'wheel', drivelineEfficiency: efficiency } : atCrank;
}

function NumberRow(props: { quantity: Quantity; value: number; onChange(value: number): void }): ReactElement {
  return (
    <div className={classes.numberRow}>
      <span aria-hidden title={props.quantity.help}>
        {props.quantity.label}
      </span>
      <QuantityBox {...props} />
    </div>
  );
}

function DesignSelect({ shown, onChange }: { shown: ShownRun; onChange(run: DynoRun): void }): ReactElement {
  const units = useSettings((settings) => settings.units);
  const pins = usePins((state) => state.pins);
  const work = useRestedWork();
  const { run } = shown;
  const kept = designWords(shown, work, units);
  const ownPin = pins.find(({ packed }) => packed === run.pinned?.link);

  function tie(value: string): void {
    const pin = pins.find(({ place }) => String(place) === value);
    if (value !== KEPT) onChange(retied(run, pin ? tieToDesign(pin.name, pin.document) : tieToKnobs(work.document)));
  }

  return (
    <NativeSelect
      label="Run on"
      description="This design takes your other edits as corrections. A pinned one stays as it was."
      value={ownPin?.place ?? (kept === undefined ? PRESENT : KEPT)}
      data={[
        { value: PRESENT, label: 'This design, with the knobs as they are now' },
        ...(kept === undefined || ownPin
          ? []
          : [{ value: KEPT, label: run.pinned ? kept : `This design, with ${kept}` }]),
        ...pins.map(({ place, name }) => ({ value: String(place), label: `Pinned: ${name}` })),
      ]}
      onChange={(event) => tie(event.currentTarget.value)}
    />
  );
}

/** What a dyno's sheet says about its figures. Each change applies at once. */
export function RunDialog({
  shown,
  index,
  onClose,
}: {
  shown: ShownRun;
  index: number;
  onClose(): void;
}): ReactElement {
  const { run, crank } = shown;
  const { air, ...withoutAir } = run;

  function change(next: DynoRun): void {
    const changed = replaceRun(index, next);
    if (!changed.ok)
      showNotice({ topic: 'run', title: 'The run is unchanged', text: describeProblems(changed.problems) });
  }

  return (
    <Modal
      opened
      onClose={onClose}
      title="Dyno run"
      yOffset="3dvh"
      attributes={{ header: { role: 'none' } }}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      <div className={classes.form}>
        <TextInput
          label="Name"
          defaultValue={run.name}
          maxLength={LONGEST_MEASUREMENT_NAME}
          onKeyDown={({ key, currentTarget }) => (key === 'Enter' || key === 'Escape') && currentTarget.blur()}
          onBlur={({ currentTarget }) => change({ ...run, name: currentTarget.value.trim() || run.name })}
        />
        <DesignSelect shown={shown} onChange={change} />
        <div className={classes.pair}>
          <NativeSelect
            label="Measured at"
            value={run.measuredAt ?? 'crank'}
            data={[
              { value: 'crank', label: 'The crank' },
              { value: 'wheel', label: 'The wheel' },
            ]}
            onChange={(event) =>
              change(withDriveline(run, event.currentTarget.value === 'wheel' ? ASSUMED_DRIVELINE_EFFICIENCY : 1))
            }
          />
          <NativeSelect
            label="The sheet's correction"
            value={run.correction ?? 'none'}
            data={Object.entries(CORRECTIONS).map(([value, label]) => ({ value, label }))}
            onChange={(event) => change({ ...run, correction: event.currentTarget.value as Correction })}
          />
        </div>
        {run.measuredAt === 'wheel' && (
          <NumberRow
            quantity={DRIVELINE_EFFICIENCY}
            value={drivelineEfficiencyOf(run)}
            onChange={(drivelineEfficiency) => change({ ...run, drivelineEfficiency })}
          />
        )}
        <Checkbox
          label="The day's air is known"
          description="It corrects air and fuel flow, and the torque of an uncorrected run."
          checked={air !== undefined}
          onChange={() => change(air ? withoutAir : { ...run, air: STANDARD_AIR })}
        />
        {air && (
          <>
            <NumberRow
              quantity={DAY_PRESSURE}
              value={air.pressure}
              onChange={(pressure) => change({ ...run, air: { ...air, pressure } })}
            />
            <NumberRow
              quantity={DAY_TEMPERATURE}
              value={air.temperature}
              onChange={(temperature) => change({ ...run, air: { ...air, temperature } })}
            />
          </>
        )}
        <div className={classes.numberRow}>
          <p role="status">
            At the crank and in the model’s air, the torque is <b>{crank.factor.toFixed(3)}</b> times the sheet’s.{' '}
            {crank.caution}
          </p>
          <Button onClick={onClose}>Done</Button>
        </div>
      </div>
    </Modal>
  );
}
