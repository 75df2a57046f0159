import type { ReactNode } from 'react';
import type { SweepPoint } from '../../analysis/sweep/point';
import { sweepWarnings } from '../../analysis/sweep/warnings';
import { Warnings } from '../controls/Warnings';
import classes from './tune.module.css';

/** It lies in the chart's box, in the corner beside the axis's title. */
export function SweepWarnings({ points }: { points: (SweepPoint | undefined)[] }): ReactNode {
  return <Warnings warnings={sweepWarnings(points)} className={classes.warnings} />;
}
