import type { ReactNode } from 'react';
import { useHand } from '../bench/hand';
import { useLive } from '../../../state/live';
import classes from './labCharts.module.css';

/** Stands in for a chart that needs a whole cycle. */
export function NoCycle(): ReactNode {
  const hasFailed = useLive((live) => live.status === 'failed');
  const { isByHand, isFree } = useHand();
  if (isByHand && !hasFailed) {
    const next = isFree ? 'Go back in time to see the run without it.' : 'Let go to see the whole run.';
    return <p className={classes.message}>Your hand has changed the run. {next}</p>;
  }
  return <p className={classes.message}>{hasFailed ? 'Nothing to show: the simulation has stopped.' : 'Computing…'}</p>;
}
