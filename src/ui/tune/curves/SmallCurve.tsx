import { useMemo, type ReactNode } from 'react';
import { useSettings } from '../../../state/persistence/settings';
import { useIsWithheld } from '../../../state/teaching/exercise';
import { useCurve } from '../../../state/tune/curve';
import { useSpeeds } from '../../../state/tune/speeds';
import { isComplete } from '../../../state/tune/sweeps';
import { Legend } from '../../charts/Legend';
import { useColourScheme } from '../../charts/useColourScheme';
import { faultKey } from '../Faults';
import { runSeries } from '../runs/runSeries';
import { useShownRuns } from '../runs/useShownRuns';
import { SweepWarnings } from '../SweepWarnings';
import classes from '../tune.module.css';
import { CurveChart, ownSeries, seriesKey } from './CurveChart';
import { curveFigure } from './curveFigure';

/** The curve as the Lab shows it. */
export function SmallCurve(): ReactNode {
  const { curve, ghost, isCurrent } = useCurve();
  const speeds = useSpeeds((state) => state.speeds);
  const units = useSettings((settings) => settings.units);
  const scheme = useColourScheme();
  const runs = useShownRuns();
  const series = useMemo(
    () => [...ownSeries(curve, ghost, scheme), ...runSeries(runs, speeds, scheme)],
    [curve, ghost, runs, speeds, scheme],
  );
  const drawn = useMemo(
    () => curveFigure(series, speeds, ['volumetricEfficiency', 'torque'], units),
    [series, speeds, units],
  );
  // There is no room here for the name of each run.
  const measured = series.filter(({ look }) => look === 'measured').map(({ colour }) => colour);
  const key = seriesKey(series.filter(({ look }) => look !== 'measured'));
  if (measured.length > 0) key.push({ label: 'Dyno', colours: measured, shape: 'dashed' });
  const hint = useIsWithheld('speed') ? '' : 'Click to set the speed';
  const isBusy = !isCurrent || !isComplete(curve);
  return (
    <section className={classes.smallCurve} aria-label="Curves" aria-busy={isBusy}>
      <div className={classes.keyRow}>
        <Legend entries={[...key, ...faultKey(curve?.points ?? [], scheme)]} />
        <span className={classes.note}>{isBusy ? 'Computing…' : hint}</span>
      </div>
      <div className={classes.chartBox}>
        <SweepWarnings points={curve?.points ?? []} />
        {curve && (
          <CurveChart label="Volumetric efficiency and torque over engine speed" drawn={drawn} isStale={!isCurrent} />
        )}
      </div>
    </section>
  );
}
