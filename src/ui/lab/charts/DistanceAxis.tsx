import type { ReactNode } from 'react';
import { tickStep } from '../../../analysis/scale';
import type { FlowPath, PathSide } from '../../../model/path';
import { toDisplay, type UnitSystem } from '../../../model/units';
import type { PipeSpan } from '../pathAxis';
import { SIDE_COLOURS } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import classes from './labCharts.module.css';
import { distanceOrigin, distanceTitle, multiplesBetween } from './pathDistance';
import { PIPE_MARGIN } from './pipeFigure';

const TICK_PIXELS = 42;
const DIGIT_PIXELS = 8;

interface PlacedPipe extends PipeSpan {
  side: PathSide;
  /** The distances at its two ends, in the unit on show. */
  from: number;
  to: number;
}

interface Tick {
  x: number;
  distance: number;
}

/** Round distances, as many as have room. A side too short for any but 0 is given the distance to its far end. */
function ticksAlong(pipes: PlacedPipe[], step: number): Tick[] {
  const ticks: Tick[] = [];
  const halfWidth = ({ distance }: Tick): number => (DIGIT_PIXELS * (String(distance).length + 0.6)) / 2;
  function add(tick: Tick): boolean {
    const hasRoom = ticks.every((other) => Math.abs(other.x - tick.x) >= halfWidth(other) + halfWidth(tick));
    if (hasRoom) ticks.push(tick);
    return hasRoom && tick.distance > 0;
  }
  for (const side of new Set(pipes.map((pipe) => pipe.side))) {
    const own = pipes.filter((pipe) => pipe.side === side);
    const all = own.flatMap(({ start, end, from, to }) =>
      multiplesBetween(from, to, step).map((distance) => ({
        x: start + ((distance - from) / (to - from)) * (end - start),
        distance: Math.abs(distance),
      })),
    );
    // A box has no length, so the pipes on either side of it can share a distance.
    const round = all.filter(({ distance }, index) => distance !== all[index - 1]?.distance);
    if (round.sort((a, b) => a.distance - b.distance).filter(add).length > 0) continue;
    const [x, distance] = side === 'intake' ? [own[0].start, -own[0].from] : [own.at(-1)!.end, own.at(-1)!.to];
    const end = { x, distance: Number(distance.toPrecision(3)) };
    // Where both will not fit, the end says more than the 0.
    if (!add(end) && ticks.at(-1)?.distance === 0) ticks.splice(-1, 1, end);
  }
  return ticks;
}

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
  const ticks = ticksAlong(placed, step);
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
