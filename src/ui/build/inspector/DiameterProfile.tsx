import { Button } from '@mantine/core';
import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { valueAt } from '../../../model/edit';
import { profileOf, withoutPoint, withPointAdded, withPointMoved } from '../../../model/editing/profile';
import { SIZE_RANGE } from '../../../model/schema/common';
import { tableAt } from '../../../model/table';
import type { Table } from '../../../model/types';
import { displayUnit, formatNumber, formatQuantity, fromDisplay, toDisplay } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import { GESTURE_HANDLERS } from '../../controls/gesture';
import { revise } from '../actions';
import { useEdited } from '../useEdited';
import classes from './inspector.module.css';

/** A longer table, as from a scan, is edited by its rows. */
const MOST_HANDLES = 30;
const HEADROOM = 1.4;
const KEY_MOVES: Record<string, [along: number, up: number]> = {
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageUp: [0, 10],
  PageDown: [0, -10],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/** The top of the diameter axis and the step of a drag, both round in display units. */
function scaleFor(widest: number): { top: number; step: number } {
  const decade = 10 ** Math.floor(Math.log10(HEADROOM * widest));
  const size = [2, 4, 6, 8, 10].find((candidate) => candidate * decade >= HEADROOM * widest) ?? 10;
  return { top: size * decade, step: decade * (size <= 4 ? 0.02 : 0.05) };
}

/** The pipe's diameter over its length, with a handle on each point. */
export function DiameterProfile({ index }: { index: number }): ReactElement {
  const document = useEdited();
  const units = useSettings((settings) => settings.units);
  const plot = useRef<HTMLDivElement>(null);
  // The scale must not change under the hand, and a handle grabbed off centre must not jump.
  const [drag, setDrag] = useState<{ row: number; widest: number; from: Table[0]; grabbed: Table[0] }>();
  const [focused, setFocused] = useState<number>();
  const points = profileOf(document, index);
  const shown = (diameter: number): number => toDisplay(diameter, 'length', units);
  const widest = drag?.widest ?? points.reduce((most, [, diameter]) => Math.max(most, shown(diameter)), 0);
  const { top, step } = scaleFor(widest);
  const height = (diameter: number): number => Math.min(100, (100 * shown(diameter)) / top);

  function snapped([x, y]: Table[0]): Table[0] {
    const diameter = fromDisplay(Math.max(1, Math.round(y / step)) * step, 'length', units);
    return [
      Math.min(1, Math.max(0, Math.round(100 * x) / 100)),
      Math.min(SIZE_RANGE[1], Math.max(SIZE_RANGE[0], diameter)),
    ];
  }

  function pointed({ clientX, clientY }: MouseEvent): Table[0] {
    const box = plot.current!.getBoundingClientRect();
    return [(clientX - box.left) / box.width, (top * (box.bottom - clientY)) / box.height];
  }

  function move(row: number, [x, y]: Table[0], [dx, dy]: Table[0]): void {
    const [along, diameter] = snapped([x + dx, Math.min(top, shown(y) + dy)]);
    // The ends stay at the ends.
    const isFixed = dx === 0 || x === 0 || x === 1;
    revise((now) => withPointMoved(now, index, row, [isFixed ? x : along, dy === 0 ? y : diameter]));
  }

  function handleKey(event: KeyboardEvent, row: number): void {
    if (event.key === 'Delete' || event.key === 'Backspace') revise((now) => withoutPoint(now, index, row));
    else if (!Object.hasOwn(KEY_MOVES, event.key)) return;
    else move(row, points[row], [KEY_MOVES[event.key][0] / 100, KEY_MOVES[event.key][1] * step]);
    event.preventDefault();
  }

  function addPoint(): void {
    const places = [0, ...points.map(([x]) => x), 1];
    const gaps = places.slice(1).map((x, at) => x - places[at]);
    const gap = gaps.indexOf(Math.max(...gaps));
    const x = Number((places[gap] + gaps[gap] / 2).toFixed(3));
    revise((now) => withPointAdded(now, index, [x, Number(tableAt(points, x).toPrecision(6))]));
  }

  const { from, to } = document.pipes[index];
  const length = valueAt(document, ['pipes', index, 'length']);
  const where = (x: number): string =>
    typeof length === 'number' ? formatQuantity(x * length, 'length', units) : formatQuantity(x, 'percent', units);
  const inWords = ([x, diameter]: Table[0]): string => `${formatQuantity(diameter, 'length', units)} at ${where(x)}`;
  const wall = [[0, points[0][1]], ...points, [1, points[points.length - 1][1]]]
    .map(([x, diameter]) => `${100 * x},${100 - height(diameter)}`)
    .join(' ');
  const active = points[drag?.row ?? focused ?? -1];

  return (
    <div role="group" aria-label="Diameter profile" className={classes.profile}>
      <div className={classes.profileHead}>
        <span>Diameter ({displayUnit('length', units).symbol})</span>
        <span>{active && inWords(active)}</span>
        <Button size="compact-xs" variant="default" fw={500} onClick={addPoint}>
          Add a point
        </Button>
      </div>
      <div className={classes.ticks} aria-hidden>
        {[1, 0.5, 0].map((share) => (
          <span key={share}>{formatNumber(fromDisplay(share * top, 'length', units), 'length', units)}</span>
        ))}
      </div>
      <div ref={plot} className={classes.plot} {...GESTURE_HANDLERS}>
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          aria-hidden
          onDoubleClick={(event) => revise((now) => withPointAdded(now, index, snapped(pointed(event))))}
        >
          <path d="M0 0H100M0 50H100" />
          <polygon points={`0,100 ${wall} 100,100`} />
          <polyline points={wall} />
        </svg>
        {points.length <= MOST_HANDLES &&
          points.map((point, row) => (
            <div
              key={row}
              role="slider"
              tabIndex={0}
              className={classes.handle}
              style={{ left: `${100 * point[0]}%`, bottom: `${height(point[1])}%` }}
              aria-label={`Profile point ${row + 1}`}
              aria-orientation="vertical"
              aria-valuemin={0}
              aria-valuemax={top}
              aria-valuenow={shown(point[1])}
              aria-valuetext={inWords(point)}
              onFocus={() => setFocused(row)}
              onBlur={() => setFocused(undefined)}
              onKeyDown={(event) => handleKey(event, row)}
              onPointerDown={(event) => {
                event.currentTarget.setPointerCapture(event.pointerId);
                setDrag({ row, widest, from: point, grabbed: pointed(event) });
              }}
              onPointerMove={(event) => {
                const [x, y] = pointed(event);
                if (drag) move(row, drag.from, [x - drag.grabbed[0], y - drag.grabbed[1]]);
              }}
              onLostPointerCapture={() => setDrag(undefined)}
            />
          ))}
      </div>
      <div className={classes.ends}>
        <span>{`${where(0)}, ${from}`}</span>
        <span>{`${to}, ${where(1)}`}</span>
      </div>
    </div>
  );
}
