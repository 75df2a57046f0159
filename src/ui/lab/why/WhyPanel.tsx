import { CloseButton, NativeSelect } from '@mantine/core';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { isComputed, type PointOutcome } from '../../../analysis/sweep/point';
import { explain, type Explanation } from '../../../analysis/why/explain';
import type { Baseline } from '../../../analysis/why/neighbours';
import { portPressuresOf } from '../../../analysis/why/portPressures';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { useSettings } from '../../../state/persistence/settings';
import { Explained } from '../../controls/Term';
import { useRecordedCycle } from '../charts/useRecordedCycle';
import { stopTracing, useWaveTrace } from '../tracing/tracedWave';
import { useTracedWave } from '../tracing/useTracedWave';
import { useBaselines, useOutcome } from './useBaseline';
import { Waterfall } from './Waterfall';
import classes from './why.module.css';

/** In volumetric efficiency. The record follows the figures, and is not renewed for less than half of this. */
const SAME_CYCLE = 2e-3;
const FREE_CRANK = 'A free crank has no steady point to compare. Switch it off to hold the speed.';

/** Nothing until both points are known. */
function useExplanation(baseline?: Baseline, outcome?: PointOutcome): Explanation | undefined {
  const figures = useLive((live) => live.figures);
  const record = useLive((live) => live.record);
  const status = useLive((live) => live.status);
  const units = useSettings((settings) => settings.units);
  return useMemo(() => {
    if (!baseline) return { verdict: FREE_CRANK };
    if (status === 'failed') return { verdict: 'This run failed, so there is nothing to compare.' };
    if (!outcome || !figures || !record?.figures || (status !== 'settled' && status !== 'unsettled')) return undefined;
    const { point, ports } = outcome;
    if (!isComputed(point)) return { verdict: 'The other point could not be run.', reason: point.error };
    if (status === 'unsettled' || !point.converged) {
      const which = status === 'unsettled' ? 'This point' : 'The other point';
      return {
        verdict: `${which} does not repeat from cycle to cycle, so a difference between the two may be chance.`,
      };
    }
    if (Math.abs(record.figures.volumetricEfficiency - figures.volumetricEfficiency) > SAME_CYCLE) return undefined;
    return explain({ figures, ports: portPressuresOf(record) }, { figures: point, ports }, baseline.phrase, units);
  }, [baseline, outcome, figures, record, status, units]);
}

/** Compares the Lab's point with another, and tells the tracer which wave to follow. */
export function WhyPanel(): ReactNode {
  const baselines = useBaselines();
  const chosen = useWaveTrace((state) => state.baseline);
  const baseline = baselines.find(({ id }) => id === chosen) ?? baselines.at(0);
  const outcome = useOutcome(baseline);
  const explanation = useExplanation(baseline, outcome);
  const traced = useTracedWave(useRecordedCycle());
  const hasBudget = useDocument(({ model }) => model.engine?.strokes === 4);
  const box = useRef<HTMLElement>(null);

  // Through a drag the last wave stays traced.
  useEffect(() => {
    if (explanation) useWaveTrace.setState({ blamed: explanation.wave });
  }, [explanation]);

  // On a phone the panel may lie outside the window.
  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return (
    <section ref={box} className={classes.panel} aria-label="Why it fills">
      <div className={classes.story}>
        <div className={classes.header}>
          <h2>Why?</h2>
          {baseline && (
            <NativeSelect
              size="xs"
              className={classes.choice}
              aria-label="Compare with"
              data={baselines.map(({ id, label }) => ({ value: id, label: `Against ${label}` }))}
              value={baseline.id}
              onChange={(event) => useWaveTrace.setState({ baseline: event.currentTarget.value })}
            />
          )}
          <CloseButton size="sm" aria-label="Close the explanation" onClick={stopTracing} />
        </div>
        <div role="status" aria-label="Explanation" aria-busy={!explanation} className={classes.words}>
          <p className={classes.verdict}>{explanation?.verdict ?? 'Comparing…'}</p>
          {explanation?.reason && (
            <p>
              <Explained text={explanation.reason} />
            </p>
          )}
          {explanation?.wave && traced && <p className={classes.traced}>{traced.words}</p>}
        </div>
      </div>
      {hasBudget && (
        <Waterfall
          isCompared
          other={isComputed(outcome?.point) ? outcome.point.filling : undefined}
          marked={explanation?.term}
        />
      )}
    </section>
  );
}
