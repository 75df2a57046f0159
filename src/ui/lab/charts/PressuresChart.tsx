import { NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { PLACES, type Place } from '../../../io/import/places';
import { formatQuantity } from '../../../model/units';
import { useMeasured } from '../../../state/persistence/measured';
import { ImportButton } from '../../imports/ImportButton';
import { useFocus } from '../focus';
import classes from '../../imports/imports.module.css';
import { RemoveButton } from '../../imports/RemoveButton';
import { comparePressure } from './measuredPressure';
import { TraceChart } from './TraceChart';
import { pressuresFigure } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

const ALL = 'all';

/** All the computed pressures, or one of them under its measured trace. */
export function PressuresChart({ cycle }: { cycle: RecordedCycle }): ReactNode {
  const corner = useFocus() ? undefined : <ImportButton kind="pressure" isCompact />;
  const curves = useMeasured((measured) => measured.curves);
  const [choice, setChoice] = useState<{ value: string; among: typeof curves }>();
  const places = Object.keys(curves).filter((curve): curve is Place => curve in PLACES);
  // An import or a removal brings up the newest trace.
  const value = choice?.among === curves ? choice.value : places.at(-1);
  const place = places.find((each) => each === value);
  const measurement = place && curves[place];
  const compared = useMemo(
    () => measurement && comparePressure(cycle, place, measurement),
    [cycle, place, measurement],
  );
  const draw = useMemo(() => (compared ? () => compared.keyed : pressuresFigure), [compared]);

  if (places.length === 0) {
    return <TraceChart cycle={cycle} draw={draw} corner={corner} />;
  }
  const controls = (
    <div className={classes.measured}>
      <NativeSelect
        size="xs"
        aria-label="Pressures shown"
        title={measurement?.name}
        value={place ?? ALL}
        data={[{ value: ALL, label: 'All computed' }, ...places.map((each) => ({ value: each, label: PLACES[each] }))]}
        onChange={(event) => setChoice({ value: event.currentTarget.value, among: curves })}
      />
      {place && <RemoveButton curve={place} />}
      {compared?.rms !== undefined && (
        <output aria-label="Difference from the measured pressure" aria-live="off">
          RMS {formatQuantity(compared.rms, 'pressure', cycle.units, 1)}
        </output>
      )}
    </div>
  );
  return <TraceChart cycle={cycle} draw={draw} controls={controls} corner={corner} />;
}
