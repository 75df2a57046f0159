import { NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { PLACES } from '../../../model/measurements';
import { TRACE_SPEED } from '../../../model/schema/measurements';
import { formatQuantity } from '../../../model/units';
import { replaceTrace, useTraces } from '../../../state/document/measurements';
import { ImportButton } from '../../imports/ImportButton';
import { useFocus } from '../focus';
import classes from '../../imports/imports.module.css';
import { QuantityBox } from '../../imports/QuantityBox';
import { RemoveButton } from '../../imports/RemoveButton';
import { comparePressure } from './measuredPressure';
import { TraceChart } from './TraceChart';
import { pressuresFigure } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

const ALL = -1;
/** A trace is held against the computed one only within this share of its own speed. */
const SAME_SPEED = 0.02;

/** All the computed pressures, or one of them under its measured trace. */
export function PressuresChart({ cycle }: { cycle: RecordedCycle }): ReactNode {
  const corner = useFocus() ? undefined : <ImportButton kind="pressure" isCompact />;
  const traces = useTraces();
  const [choice, setChoice] = useState<{ index: number; among: number }>();
  // An import or a removal brings up the newest trace.
  const index = choice?.among === traces.length ? choice.index : traces.length - 1;
  const trace = index === ALL ? undefined : traces[index];
  const compared = useMemo(() => trace && comparePressure(cycle, trace), [cycle, trace]);
  const draw = useMemo(() => (compared ? () => compared.keyed : pressuresFigure), [compared]);

  if (traces.length === 0) {
    return <TraceChart cycle={cycle} draw={draw} corner={corner} />;
  }
  const options = traces.map(({ place, name }, at) => {
    const isAlone = traces.filter((other) => other.place === place).length === 1;
    return { value: String(at), label: isAlone ? PLACES[place] : `${PLACES[place]}: ${name}` };
  });
  const rpm = cycle.record.model.engine?.rpm ?? NaN;
  const isAtItsSpeed = Math.abs((trace?.rpm ?? rpm) / rpm - 1) <= SAME_SPEED;
  const controls = (
    <div className={classes.measured}>
      <NativeSelect
        size="xs"
        maw={160}
        aria-label="Pressures shown"
        title={trace?.name}
        value={index}
        data={[{ value: String(ALL), label: 'All computed' }, ...options]}
        onChange={(event) => setChoice({ index: Number(event.currentTarget.value), among: traces.length })}
      />
      {trace && (
        <>
          <QuantityBox
            quantity={TRACE_SPEED}
            value={trace.rpm}
            onChange={(typed) => replaceTrace(index, { ...trace, rpm: typed })}
          />
          <RemoveButton subject={`${trace.place} pressure`} onClick={() => replaceTrace(index)} />
        </>
      )}
      {compared?.rms !== undefined && (
        <output aria-label="Difference from the measured pressure" aria-live="off">
          {isAtItsSpeed
            ? `RMS ${formatQuantity(compared.rms, 'pressure', cycle.units, 1)}`
            : 'Measured at another speed'}
        </output>
      )}
    </div>
  );
  return <TraceChart cycle={cycle} draw={draw} controls={controls} corner={corner} />;
}
