import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useIsOnShow, WAVE_DIAGRAM } from '../focus';
import { askWhy, stopTracing, useWaveTrace } from '../tracing/tracedWave';
import classes from './why.module.css';

/** It goes with the wave diagram, so an exercise that withholds the one withholds both. */
export function WhyButton(): ReactNode {
  const isOpen = useWaveTrace(({ subject }) => subject === 'why');
  if (!useIsOnShow(WAVE_DIAGRAM)) return null;
  return (
    <Button
      size="compact-xs"
      className={classes.ask}
      variant={isOpen ? 'filled' : 'default'}
      aria-pressed={isOpen}
      title="Why does it fill as it does?"
      onClick={isOpen ? stopTracing : () => askWhy()}
    >
      Why?
    </Button>
  );
}
