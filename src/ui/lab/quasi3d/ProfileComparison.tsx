import { useMemo, type ReactNode } from 'react';
import type { CurveRun } from '../../../analysis/compare/curves';
import { withFlatProfiles } from '../../../analysis/compare/grids';
import { schemeOf } from '../../../model/schemes';
import { formatQuantity } from '../../../model/units';
import { useDocument } from '../../../state/document';
import { runCurveJob, useJobs } from '../../../state/verify/jobs';
import { Legend } from '../../charts/Legend';
import { SERIES_COLOURS } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { curveFigure, curveTrace, type View } from '../../verify/figures';
import classes from '../charts/labCharts.module.css';
import type { RecordedCycle } from '../charts/useRecordedCycle';

const NAMES = ['1D', 'Quasi-3D'];

/** The pressure in a quasi-3D pipe of the chosen path, with its coefficients and with all of them 1. */
export function ProfileComparison({ cycle: { path, units, scheme: theme } }: { cycle: RecordedCycle }): ReactNode {
  const model = useDocument((state) => state.model);
  const jobs = useMemo(
    () => [withFlatProfiles(model), model].map((each) => ({ model: each, scheme: schemeOf(model), refinement: 1 })),
    [model],
  );
  const [flat, shaped] = useJobs(jobs, runCurveJob).results;
  const candidates = model.pipes.filter((each) => each.quasi3d);
  const pipe = candidates.find(({ id }) => path.pipes.some((onPath) => onPath.id === id)) ?? candidates[0];
  const chart = useMemo(() => {
    if (!flat?.ok || !shaped?.ok) return undefined;
    const runs: CurveRun[] = [flat.value, shaped.value];
    const view: View = { model, pipe, quantity: 'pressure', units, theme };
    const colours = SERIES_COLOURS[theme];
    const traces = runs.map((run, k) =>
      curveTrace(run.pipes[pipe.id], NAMES[k], { color: colours[k], width: 2 }, view),
    );
    const legend = runs.map(({ engine }, k) => ({
      label: engine
        ? `${NAMES[k]}: fills ${formatQuantity(engine.volumetricEfficiency, 'percent', units, 1)}`
        : NAMES[k],
      colours: [colours[k]],
    }));
    return { figure: curveFigure(traces, view), legend };
  }, [flat, shaped, model, pipe, units, theme]);

  if (!chart) {
    const failed = [flat, shaped].find((result) => result?.ok === false);
    return (
      <p className={classes.message}>
        {failed?.ok === false ? failed.problems[0].message : 'Running it in 1D and quasi-3D…'}
      </p>
    );
  }
  return (
    <div className={classes.chart}>
      <div className={classes.subheader}>
        <Legend entries={chart.legend} />
      </div>
      <div className={classes.body}>
        <Plot label={`Pressure in pipe ${pipe.id}, 1D against quasi-3D`} figure={chart.figure} />
      </div>
    </div>
  );
}
