import { NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Trials } from '../../../io/teaching/worksheet';
import { useSettings } from '../../../state/persistence/settings';
import { ErrorBoundary } from '../../app/ErrorBoundary';
import { Legend } from '../../charts/Legend';
import { SERIES_COLOURS } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { useColourScheme } from '../../charts/useColourScheme';
import { columnsOf, trialsFigure, usualAxes, type Axes } from './trialsFigure';
import classes from './worksheet.module.css';

export function TrialsChart({ trials, canChoose }: { trials: Trials; canChoose?: boolean }): ReactElement {
  const units = useSettings((settings) => settings.units);
  const scheme = useColourScheme();
  const [chosen, setChosen] = useState<Partial<Axes>>({});
  const axes = useMemo(() => {
    const known = Object.entries(chosen).filter(([, at]) => at < trials.columns.length);
    return { ...usualAxes(trials), ...Object.fromEntries(known) };
  }, [trials, chosen]);
  const { figure, legend } = useMemo(
    () => trialsFigure(trials, axes, units, SERIES_COLOURS[scheme]),
    [trials, axes, units, scheme],
  );

  function choice(axis: keyof Axes, label: string): ReactNode {
    const columns = columnsOf(trials, axis === 'x');
    if (columns.length < 2) return null;
    return (
      <NativeSelect
        size="xs"
        aria-label={label}
        data={columns.map((at) => ({ value: String(at), label: trials.columns[at].label }))}
        value={String(axes[axis])}
        onChange={(event) => setChosen({ ...chosen, [axis]: Number(event.currentTarget.value) })}
      />
    );
  }

  return (
    <div className={classes.chart}>
      {canChoose && (
        <div className={classes.axes}>
          {choice('y', 'Reading to plot')}
          {choice('x', 'Setting to plot against')}
        </div>
      )}
      <div className={classes.plot}>
        <ErrorBoundary name="This chart">
          <Plot label="The trials, plotted" figure={figure} />
        </ErrorBoundary>
      </div>
      {legend.length > 0 && <Legend entries={legend} />}
    </div>
  );
}
