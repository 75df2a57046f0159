import { Button } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { MEASURES } from '../../../analysis/figures';
import type { Column } from '../../../io/csv';
import { fillingColumns } from '../../../io/fillingColumns';
import { pointColumns } from '../../../io/pointColumns';
import { useSettings } from '../../../state/persistence/settings';
import { useUncertainty } from '../../../state/tune/uncertainty';
import { useCurve } from '../../../state/tune/curve';
import { usePins } from '../../../state/tune/pins';
import { PRIORITY } from '../../../state/tune/pool';
import { chooseSpeeds, useSpeeds } from '../../../state/tune/speeds';
import { curvePlan, isComplete, useSweeps, type Sweep } from '../../../state/tune/sweeps';
import { ExportMenu } from '../../charts/ExportMenu';
import { Legend } from '../../charts/Legend';
import { INK } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import { ImportButton } from '../../imports/ImportButton';
import { PinButton, pinColour } from '../compare/PinList';
import { faultKey, Faults } from '../Faults';
import { ReportButton } from '../report/ReportButton';
import { RunBar } from '../runs/RunBar';
import { runSeries } from '../runs/runSeries';
import { useShownRuns } from '../runs/useShownRuns';
import { SweepWarnings } from '../SweepWarnings';
import { SpeedBand } from '../SpeedBand';
import classes from '../tune.module.css';
import { CurveChart, ownSeries, seriesKey } from './CurveChart';
import { curveFigure, seriesOf } from './curveFigure';
import { Peaks } from './Peaks';
import { trustWords } from './trustWords';

const REDRAW_MS = 400;
const HALVED = 'Halved cells';

function curveColumns(named: [name: string, sweep: Sweep | undefined][]): Column[] {
  const rows = named.flatMap(([name, sweep]) =>
    (sweep?.points ?? []).flatMap((point) => (point ? [{ name, point }] : [])),
  );
  const points = rows.map(({ point }) => point);
  return [
    { name: 'design', cells: rows.map(({ name }) => name) },
    ...pointColumns(named[0][1]!.plan.document, points),
    ...fillingColumns(points),
  ];
}

export function CurvesPanel(): ReactNode {
  const { curve, ghost, isCurrent } = useCurve();
  const speeds = useSpeeds((state) => state.speeds);
  const pins = usePins((state) => state.pins);
  const units = useSettings((settings) => settings.units);
  const scheme = useColourScheme();

  // The check belongs to one curve, and ends with the next edit.
  const [checkedKey, setCheckedKey] = useState<string>();
  if (checkedKey !== undefined && checkedKey !== curve?.key) setCheckedKey(undefined);
  const isChecking = curve !== undefined && isCurrent && checkedKey === curve.key;
  const [finer] = useSweeps(isChecking ? [{ ...curve.plan, halvedCells: true }] : [], PRIORITY.comparison, REDRAW_MS);
  const pinPlans = pins.map(({ document }) => curvePlan(document, speeds));
  const pinned = useSweeps(pinPlans, PRIORITY.comparison, REDRAW_MS);

  const runs = useShownRuns();
  const band = useUncertainty(curve, isCurrent);

  const series = useMemo(
    () => [
      ...pins
        .flatMap((pin, k) => (pinned[k] ? [seriesOf(pinned[k], pin.name, pinColour(pin, scheme), 'line')] : []))
        .reverse(),
      ...ownSeries(curve, ghost, scheme, band),
      ...(finer ? [{ ...seriesOf(finer, HALVED, INK[scheme].text, 'dashed'), document: undefined }] : []),
      ...runSeries(runs, speeds, scheme),
    ],
    [pins, pinned, curve, ghost, band, finer, runs, speeds, scheme],
  );
  const drawn = useMemo(() => curveFigure(series, speeds, MEASURES, units), [series, speeds, units]);
  const points = [curve, finer, ...pinned].flatMap((sweep) => sweep?.points ?? []);
  const legend = [...seriesKey(series), ...faultKey(points, scheme)];
  const isBusy = !isCurrent || !isComplete(curve);
  const columns = (): Column[] =>
    curveColumns([
      [curve!.plan.document.name, curve],
      [HALVED, finer],
      ...pins.map(({ name }, k): [string, Sweep | undefined] => [name, pinned[k]]),
    ]);

  return (
    <section className={classes.column} aria-label="Curves" aria-busy={isBusy}>
      <div className={classes.header}>
        <SpeedBand of="curves" range={{ from: speeds[0], to: speeds[speeds.length - 1] }} onChange={chooseSpeeds} />
        <div className={classes.tools}>
          <ImportButton kind="dyno" word="Dyno" />
          <PinButton />
          <Button
            size="compact-sm"
            variant={isChecking ? 'filled' : 'default'}
            aria-pressed={isChecking}
            disabled={!curve}
            onClick={() => setCheckedKey(isChecking ? undefined : curve?.key)}
          >
            Can I trust it?
          </Button>
          <ReportButton />
          <ExportMenu subject="curves" figure={isBusy ? undefined : drawn.figure} legend={legend} columns={columns} />
        </div>
      </div>
      <Peaks curve={curve} />
      {runs.length > 0 && <RunBar runs={runs} />}
      <div className={classes.keyRow}>
        <Legend entries={legend} />
        <span className={classes.note}>
          {isBusy
            ? `Computing, ${isCurrent ? curve?.count : 0} of ${(curve?.plan.speeds ?? speeds).length}`
            : 'Click a point to open it in the Lab'}
        </span>
      </div>
      <div className={classes.tallChartBox}>
        <SweepWarnings points={points} />
        {curve && (
          <CurveChart
            label="Volumetric efficiency, torque and power over engine speed"
            drawn={drawn}
            isStale={!isCurrent}
          />
        )}
      </div>
      <p role="status" aria-label="Grid check" className={classes.verdict}>
        {isChecking && trustWords(curve, finer, units)}
      </p>
      <Faults points={points} />
    </section>
  );
}
