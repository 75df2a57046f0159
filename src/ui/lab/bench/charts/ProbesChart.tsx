import { NativeSelect } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useLabView, type PipeQuantity } from '../../labView';
import { TraceChart } from '../../charts/TraceChart';
import { PROBE_NAMES, probesFigure } from '../../charts/traceFigures';
import type { RecordedCycle } from '../../charts/useRecordedCycle';

export function ProbesChart({ cycle }: { cycle: RecordedCycle }): ReactElement {
  const chosen = useLabView((view) => view.probeQuantity);
  const offered = (Object.keys(PROBE_NAMES) as PipeQuantity[]).filter((name) =>
    cycle.record.probes.some((probe) => probe[name]),
  );
  const quantity = offered.includes(chosen) ? chosen : 'pressure';
  const draw = useCallback((recorded: RecordedCycle) => probesFigure(recorded, quantity), [quantity]);
  const list = (
    <NativeSelect
      size="xs"
      flex="none"
      aria-label="Quantity at the probes"
      data={offered.map((value) => ({ value, label: PROBE_NAMES[value] }))}
      value={quantity}
      onChange={(event) => useLabView.setState({ probeQuantity: event.currentTarget.value as PipeQuantity })}
    />
  );
  return <TraceChart cycle={cycle} draw={draw} corner={list} />;
}
