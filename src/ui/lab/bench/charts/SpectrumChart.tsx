import { Button, NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { Column } from '../../../../io/csv';
import { withValue } from '../../../../model/edit';
import { ExportMenu } from '../../../charts/ExportMenu';
import { Legend } from '../../../charts/Legend';
import { Plot } from '../../../charts/Plot';
import classes from '../../charts/labCharts.module.css';
import type { RecordedCycle } from '../../charts/useRecordedCycle';
import { editDocument } from '../../drawing/editDocument';
import { useHeldFigure } from '../../scales/heldScales';
import { OffScale } from '../../scales/Refit';
import { spectrumFigure } from './spectrumFigure';

/** A run of this many beats between neighbouring modes parts their peaks well. */
const BEATS = 12;

export function SpectrumChart({ cycle }: { cycle: RecordedCycle }): ReactElement {
  const { probes, span } = cycle.record;
  const [chosen, setChosen] = useState<string>();
  const index = Math.max(
    0,
    probes.findIndex(({ id }) => id === chosen),
  );
  const {
    label,
    figure: fitted,
    legend,
    spectrum,
    modes,
  } = useMemo(() => spectrumFigure(cycle, index), [cycle, index]);
  const { figure, isOffScale } = useHeldFigure(`spectrum ${index}`, fitted);
  const enough = modes.length > 0 ? Number(((BEATS * modes.length) / modes[modes.length - 1]).toPrecision(2)) : 0;
  const columns = (): Column[] => [
    { name: 'Frequency', dimension: 'frequency', cells: spectrum.amplitudes.map((_, line) => line * spectrum.spacing) },
    { name: `${probes[index].id} probe amplitude`, dimension: 'pressure', cells: spectrum.amplitudes },
  ];
  return (
    <div className={classes.chart}>
      <div className={classes.keyAndExport}>
        {modes.length > 0 ? <Legend entries={legend} /> : <span className={classes.note}>No modes to mark</span>}
        {span.seconds < 0.7 * enough && (
          <Button
            size="compact-xs"
            variant="default"
            flex="none"
            title="A longer run gives sharper peaks"
            onClick={() => editDocument((document) => withValue(document, ['duration'], enough))}
          >
            Run longer
          </Button>
        )}
        <NativeSelect
          size="xs"
          maw={110}
          aria-label="Probe of the spectrum"
          data={probes.map(({ id }) => id)}
          value={probes[index].id}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
        <ExportMenu subject="spectrum" figure={figure} legend={legend} columns={columns} />
      </div>
      <div className={classes.body}>
        <Plot label={label} figure={figure} />
        {isOffScale && <OffScale />}
      </div>
    </div>
  );
}
