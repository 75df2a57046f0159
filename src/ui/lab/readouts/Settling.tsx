import type { ReactNode } from 'react';
import { useLive } from '../../../state/live';
import type { LiveStatus } from '../../../live/report';
import classes from './Readouts.module.css';

const WORDS: Record<LiveStatus, [label: string, meaning: string]> = {
  settling: ['Settling…', 'Running cycles flat out until they repeat.'],
  transient: ['Not settled yet', 'Each cycle still differs from the last. The figures follow as cycles are played.'],
  settled: ['Settled', 'Each cycle repeats the last.'],
  unsettled: ['Does not settle', 'The cycles keep differing from one another. The figures are those of the last one.'],
  free: ['Running free', 'The figures and the charts of a cycle are those of the last one played.'],
  stalled: ['Standing still', 'The crank has stopped. The charts of a cycle keep the last one.'],
  failed: ['Stopped', 'The simulation could not go on.'],
};

export function Settling({ isEngine }: { isEngine: boolean }): ReactNode {
  const status = useLive((live) => live.status);
  const rigLabel = status === 'settled' ? 'Computed' : 'Computing…';
  const [label, meaning] =
    isEngine || status === 'failed' ? WORDS[status] : [rigLabel, 'A rig plays its run over and over.'];
  return (
    <span className={classes.settling} title={meaning}>
      {label}
    </span>
  );
}
