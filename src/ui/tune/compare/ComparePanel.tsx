import type { ReactNode } from 'react';
import { checkSpeedRange, type SpeedRange } from '../../../analysis/sweep/speedRange';
import { failure, type Result } from '../../../model/result';
import { MOST_PINS } from '../../../state/tune/pins';
import { useSpeeds } from '../../../state/tune/speeds';
import { isComplete } from '../../../state/tune/sweeps';
import { useColourScheme } from '../../charts/useColourScheme';
import { SpeedBand } from '../SpeedBand';
import classes from '../tune.module.css';
import { useTuneView } from '../tuneView';
import { useRestedWork } from '../useTunable';
import { Differences } from './Differences';
import { FigureTable } from './FigureTable';
import { PinList } from './PinList';
import { TraceComparison, type ComparedDesign } from './TraceComparison';
import { useBand, useComparedDesigns, useCurvesOf } from './useCompared';

function chooseBand(band: SpeedRange): Result<unknown> {
  const { speeds } = useSpeeds.getState();
  const [from, to] = [speeds[0], speeds[speeds.length - 1]];
  if (band.from < from || band.to > to) return failure(`The curves run from ${from} to ${to} rpm. Widen them first.`);
  const checked = checkSpeedRange(band, 0);
  if (checked.ok) useTuneView.setState({ band });
  return checked;
}

function Figures({ designs }: { designs: ComparedDesign[] }): ReactNode {
  const sweeps = useCurvesOf(designs);
  const band = useBand();
  return (
    <section aria-label="Figures" aria-busy={!sweeps.every(isComplete)}>
      <div className={classes.keyRow}>
        <span>Means and gains over</span>
        <SpeedBand of="means" range={band} onChange={chooseBand} />
      </div>
      <div className={classes.wideTable} tabIndex={0} role="group" aria-label="Table of figures">
        <FigureTable designs={designs} sweeps={sweeps} band={band} />
      </div>
    </section>
  );
}

export function ComparePanel(): ReactNode {
  const { model } = useRestedWork();
  const designs = useComparedDesigns(useColourScheme());
  if (designs.length === 1 || !model.engine) {
    return (
      <p className={classes.message}>
        Press Pin to keep a design, then change something. Up to {MOST_PINS} pinned designs are drawn on the curves, and
        their peaks, means, inputs and traces are compared here.
      </p>
    );
  }
  return (
    <div className={classes.comparison}>
      <PinList />
      <Figures designs={designs} />
      <Differences designs={designs} />
      <TraceComparison designs={designs} rpm={model.engine.rpm} />
    </div>
  );
}
