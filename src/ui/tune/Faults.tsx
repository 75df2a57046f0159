import type { ReactNode } from 'react';
import type { SweepPoint } from '../../analysis/sweep/point';
import type { LegendEntry } from '../charts/Legend';
import { INK, type ColourScheme } from '../charts/palette';
import classes from './tune.module.css';

type Points = (SweepPoint | undefined)[];

const MOST_CAUSES = 25;
export const FAILURE_COLOUR = '#e03131';

export const isUnsettled = (point: Points[number]): boolean => !!point && !point.converged && point.error === undefined;
export const hasFailed = (point: Points[number]): boolean => point?.error !== undefined;

/** The key to the marks that these points need. */
export function faultKey(points: Points, scheme: ColourScheme): LegendEntry[] {
  const entries: LegendEntry[] = [];
  if (points.some(isUnsettled)) entries.push({ label: 'Not settled', colours: [INK[scheme].text], shape: 'ring' });
  if (points.some(hasFailed)) entries.push({ label: 'Failed', colours: [FAILURE_COLOUR], shape: 'cross' });
  return entries;
}

/** Why points failed, for those who cannot hover over their marks. */
export function Faults({ points }: { points: Points }): ReactNode {
  const failed = points.filter((point) => point?.error !== undefined);
  if (failed.length === 0) return null;
  const firstOfEach = failed.filter(
    (point, index) => failed.findIndex((other) => other?.error === point?.error) === index,
  );
  return (
    <details className={classes.faults}>
      <summary>{failed.length === 1 ? '1 point failed' : `${failed.length} points failed`}</summary>
      <ul tabIndex={0}>
        {firstOfEach.slice(0, MOST_CAUSES).map((point) => (
          <li key={point?.error}>
            At {point?.rpm} rpm: {point?.error}
          </li>
        ))}
      </ul>
    </details>
  );
}
