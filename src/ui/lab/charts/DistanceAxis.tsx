import type { ReactNode } from 'react';
import { tickStep } from '../../../analysis/scale';
import type { FlowPath } from '../../../model/path';
import { toDisplay, type UnitSystem } from '../../../model/units';
import type { PipeSpan } from '../pathAxis';
import { SIDE_COLOURS } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import classes from './labCharts.module.css';
import { distanceOrigin, distanceTitle, multiplesBetween } from './pathDistance';
import { PIPE_MARGIN } from './pipeFigure';

const TICK_PIXELS = 42;
const LABEL_PIXELS = 30;

interface Props {
  path: FlowPath;
  spans: PipeSpan[];
  units: UnitSystem;
}

/** The pipe chart's x axis. It moves with every step of a drag, which Plotly could only follow by redrawing it all. */
export function DistanceAxis({ path, spans, units }: Props): ReactNode {
  const scheme = useColourScheme();
  const origin = distanceOrigin(path);
  const placed = path.pipes.flatMap((pipe) => {
    const span = spans.find(({ id }) => id === pipe.id);
    const [from, to] = [pipe.start, pipe.start + pipe.length].map((at) => toDisplay(at - origin, 'length', units));
    return span ? [{ ...span, side: pipe.side, from, to }] : [];
  });
  const pixels = placed.reduce((sum, { start, end }) => sum + end - start, 0);
  const step = tickStep((TICK_PIXELS * toDisplay(path.length, 'length', units)) / Math.max(1, pixels));
  const ticks: { x: number; distance: number }[] = [];
  for (const { start, end, from, to } of placed) {
    for (const distance of multiplesBetween(from, to, step)) {
      const x = start + ((distance - from) / (to - from)) * (end - start);
      if (x - (ticks.at(-1)?.x ?? -Infinity) >= LABEL_PIXELS) ticks.push({ x, distance: Math.abs(distance) });
    }
  }
  return (
    <div className={classes.distanceAxis} style={{ top: PIPE_MARGIN.t, bottom: PIPE_MARGIN.b }} aria-hidden>
      {placed.map(({ id, start, end, side }) => (
        <div
          key={id}
          className={classes.pipeBand}
          style={{ left: start, width: end - start, color: SIDE_COLOURS[scheme][side] }}
        />
      ))}
      {ticks.map(({ x, distance }, index) => (
        <span key={index} className={classes.distanceTick} style={{ left: x }}>
          {distance}
        </span>
      ))}
      <span className={classes.distanceTitle}>{distanceTitle(path, units)}</span>
    </div>
  );
}
