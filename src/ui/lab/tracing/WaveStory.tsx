import { Button, CloseButton } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { explainPeak, stopTracing, useWaveTrace } from './tracedWave';
import { Legend, type LegendEntry } from '../../charts/Legend';
import classes from './tracing.module.css';
import type { TracedWave } from './useTracedWave';

const KEY: LegendEntry[] = [
  { label: 'Suction', colours: ['var(--mantine-color-text)'], shape: 'dashed' },
  { label: 'Pressure', colours: ['var(--mantine-color-text)'] },
];

/** Under the wave diagram: the way to a trace, and its words. `children` are the diagram's other tools. */
export function WaveStory({ traced, children }: { traced?: TracedWave; children: ReactNode }): ReactNode {
  const isWhy = useWaveTrace(({ subject }) => subject === 'why');
  const hasPeaks = useDocument(({ model }) => model.engine !== undefined);
  const isChanging = useLive(({ status }) => status !== 'settled');
  const box = useRef<HTMLDivElement>(null);
  const isTold = isWhy && traced !== undefined;

  // Asked from another screen, the answer may lie below the fold.
  useEffect(() => {
    if (isTold) box.current?.scrollIntoView({ block: 'nearest' });
  }, [isTold]);

  return (
    <div ref={box} className={classes.story} data-tracing={traced && ''}>
      <div className={classes.tools}>
        {hasPeaks && (
          <Button
            size="compact-xs"
            variant={isWhy ? 'filled' : 'default'}
            aria-pressed={isWhy}
            onClick={isWhy ? stopTracing : explainPeak}
          >
            Why this peak?
          </Button>
        )}
        <span className={classes.hint}>{!traced && 'Click a wave to trace it'}</span>
        {children}
      </div>
      {traced && (
        <div className={classes.tools}>
          <Legend entries={KEY} />
          <CloseButton size="sm" aria-label="Clear the trace" onClick={stopTracing} />
        </div>
      )}
      <p role="status" aria-label="Traced wave" aria-busy={isChanging} className={classes.words}>
        {traced?.words}
      </p>
    </div>
  );
}
