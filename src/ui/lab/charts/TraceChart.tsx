import { useMemo, type ReactNode } from 'react';
import { ExportMenu } from '../../charts/ExportMenu';
import { Legend } from '../../charts/Legend';
import { Plot } from '../../charts/Plot';
import { useHeldFigure } from '../scales/heldScales';
import { OffScale } from '../scales/Refit';
import { useChartMarks } from '../walk/useChartMarks';
import { cycleColumns } from './cycleColumns';
import { CycleCursor } from './CycleCursor';
import classes from './labCharts.module.css';
import type { KeyedFigure } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

interface Props {
  cycle: RecordedCycle;
  draw: (cycle: RecordedCycle) => KeyedFigure;
  /** A line above the key, and a button at its end. */
  controls?: ReactNode;
  corner?: ReactNode;
}

/** Lines over crank angle or time, under the cursor. */
export function TraceChart({ cycle, draw, controls, corner }: Props): ReactNode {
  const { label, figure: fitted, legend } = useMemo(() => draw(cycle), [cycle, draw]);
  const { figure: held, isOffScale } = useHeldFigure(label, fitted);
  const figure = useChartMarks(held, cycle, 'drag');
  return (
    <div className={classes.chart}>
      {controls && <div className={classes.header}>{controls}</div>}
      <div className={classes.keyAndExport}>
        <Legend entries={legend} />
        {corner}
        <ExportMenu subject="traces" figure={figure} legend={legend} columns={() => cycleColumns(cycle)} />
      </div>
      <div className={classes.body}>
        <CycleCursor margin={figure.layout.margin} direction="right">
          <Plot label={label} figure={figure} />
        </CycleCursor>
        {isOffScale && <OffScale />}
      </div>
    </div>
  );
}
