import { NativeSelect } from '@mantine/core';
import type { Data } from 'plotly.js';
import { useMemo, type ReactNode } from 'react';
import { rangeOf } from '../../../analysis/scale';
import { TRACE_NAMES, type TraceName } from '../../../analysis/sweep/point';
import type { Column } from '../../../io/csv';
import type { ModelDocument } from '../../../model/types';
import { displayUnit, type Dimension } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import { PRIORITY } from '../../../state/tune/pool';
import { isComplete, useSweeps } from '../../../state/tune/sweeps';
import { useTuneView } from '../tuneView';
import { ExportMenu } from '../../charts/ExportMenu';
import { axisTitle, type Figure } from '../../charts/figure';
import { Plot } from '../../charts/Plot';
import { plainText } from '../../charts/text';
import { displayed, titled } from '../../charts/units';
import { Faults, isUnsettled } from '../Faults';
import { SweepWarnings } from '../SweepWarnings';
import classes from '../tune.module.css';

export interface ComparedDesign {
  name: string;
  colour: string;
  document: ModelDocument;
}

const REDRAW_MS = 400;

const TRACES: Record<TraceName, { label: string; axis: string; dimension: Dimension }> = {
  intakePort: { label: 'Intake port pressure', axis: 'Abs. pressure', dimension: 'pressure' },
  exhaustPort: { label: 'Exhaust port pressure', axis: 'Abs. pressure', dimension: 'pressure' },
  cylinder: { label: 'Cylinder pressure', axis: 'Abs. pressure', dimension: 'pressure' },
  intakeFlow: { label: 'Intake valve flow', axis: 'Mass flow', dimension: 'massFlow' },
  exhaustFlow: { label: 'Exhaust valve flow', axis: 'Mass flow', dimension: 'massFlow' },
};

/** Each design's first cylinder over its own crank angle, all at one speed. */
export function TraceComparison({ designs, rpm }: { designs: ComparedDesign[]; rpm: number }): ReactNode {
  const shown = useTuneView((view) => view.trace);
  const units = useSettings((settings) => settings.units);
  const plans = designs.map(({ document }) => ({ document, speeds: [rpm], axes: [], withTraces: true }));
  const sweeps = useSweeps(plans, PRIORITY.comparison, REDRAW_MS);
  const lines = useMemo(
    () => designs.flatMap((design, k) => (sweeps[k]?.traces ? [{ ...design, traces: sweeps[k].traces }] : [])),
    [designs, sweeps],
  );
  const degrees = Math.max(0, rangeOf([lines.map(({ traces }) => traces.cylinder.length)])[1]);

  const figure = useMemo((): Figure => {
    const { axis, dimension } = TRACES[shown];
    const data = lines.toReversed().map(({ name, colour, traces }): Data => ({
      type: 'scatter',
      mode: 'lines',
      y: displayed(traces[shown], dimension, units),
      line: { color: colour, width: 2 },
      hovertemplate: `${plainText(name)}: %{y:.4~r} ${displayUnit(dimension, units).symbol}<extra></extra>`,
    }));
    return {
      data,
      layout: {
        margin: { l: 60, r: 18, t: 6, b: 44 },
        xaxis: {
          title: axisTitle('Crank angle (°)'),
          range: [0, degrees],
          dtick: degrees / 4,
          ticks: 'outside',
          zeroline: false,
        },
        yaxis: { title: axisTitle(titled(axis, dimension, units)) },
        hovermode: 'x unified',
      },
    };
  }, [lines, degrees, shown, units]);

  const columns = (): Column[] => [
    { name: 'Crank angle', dimension: 'angle', cells: Array.from({ length: degrees }, (_, degree) => degree) },
    ...lines.flatMap(({ name, traces }) =>
      TRACE_NAMES.map((trace) => ({ ...TRACES[trace], name: `${name}: ${TRACES[trace].label}`, cells: traces[trace] })),
    ),
  ];
  const isBusy = !sweeps.every(isComplete);
  const points = sweeps.map((sweep) => sweep?.points[0]);
  const unsettled = designs.filter((_, k) => isUnsettled(points[k]));

  return (
    <section className={classes.traces} aria-label="Traces" aria-busy={isBusy}>
      <div className={classes.choices}>
        <NativeSelect
          size="xs"
          aria-label="Trace to compare"
          value={shown}
          data={TRACE_NAMES.map((value) => ({ value, label: TRACES[value].label }))}
          onChange={(event) => useTuneView.setState({ trace: event.currentTarget.value as TraceName })}
        />
        <span className={classes.at}>at {rpm} rpm</span>
        <ExportMenu
          subject={`traces at ${rpm} rpm`}
          figure={isBusy || lines.length === 0 ? undefined : figure}
          legend={lines.map(({ name, colour }) => ({ label: name, colours: [colour] }))}
          columns={columns}
        />
      </div>
      <div className={classes.chartBox}>
        <SweepWarnings points={points} />
        {lines.length > 0 && (
          <Plot label={`${TRACES[shown].label} over crank angle, for each design`} figure={figure} />
        )}
        {lines.length === 0 && isBusy && <p className={classes.message}>Computing…</p>}
      </div>
      {unsettled.length > 0 && (
        <p className={classes.aside}>Not settled: {unsettled.map(({ name }) => name).join(', ')}.</p>
      )}
      <Faults points={points} />
    </section>
  );
}
