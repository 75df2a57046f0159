import { CloseButton } from '@mantine/core';
import { type ReactNode } from 'react';
import { useLive } from '../../../state/live';
import { stopTracing, useWaveTrace } from './tracedWave';
import { Legend, type LegendEntry } from '../../charts/Legend';
import classes from './tracing.module.css';
import type { TracedWave } from './useTracedWave';

const KEY: LegendEntry[] = [
  { label: 'Suction', colours: ['var(--mantine-color-text)'], shape: 'dashed' },
  { label: 'Pressure', colours: ['var(--mantine-color-text)'] },
];

/** Under the wave diagram: the words on a picked wave. "Why?" has a panel for its own. `children` are the diagram's other tools. */
export function WaveStory({ traced, children }: { traced?: TracedWave; children: ReactNode }): ReactNode {
  const isWhy = useWaveTrace(({ subject }) => subject === 'why');
  const isChanging = useLive(({ status }) => status !== 'settled');
  const picked = isWhy ? undefined : traced;
  return (
    <div className={classes.story} data-tracing={picked && ''}>
      <div className={classes.tools}>
        <div className={classes.hint}>{traced ? <Legend entries={KEY} /> : 'Click a wave to trace it'}</div>
        {picked && <CloseButton size="sm" aria-label="Clear the trace" onClick={stopTracing} />}
        {children}
      </div>
      <p role="status" aria-label="Traced wave" aria-busy={isChanging} className={classes.words}>
        {picked?.words}
      </p>
    </div>
  );
}
