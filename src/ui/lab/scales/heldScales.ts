/** Scales that hold still through edits. They are kept by name, so that they outlive a change of tab or screen. */
import { useMemo } from 'react';
import { steadyRange, type Range } from '../../../analysis/scale';
import { useLive } from '../../../state/live';
import type { Figure } from '../../charts/figure';

const kept = { fit: 0, scales: new Map<string, unknown>() };

/** Replaces the scale of that name by what `next` makes of it. All are forgotten when `fit` counts up. */
export function keepScale<T>(fit: number, name: string, next: (before: T | undefined) => T): T {
  if (fit !== kept.fit) Object.assign(kept, { fit, scales: new Map() });
  const scale = next(kept.scales.get(name) as T | undefined);
  kept.scales.set(name, scale);
  return scale;
}

export interface HeldRange {
  /** The same object for as long as it holds. */
  range?: Range;
  isOffScale: boolean;
}

/** An axis for data that span `needed`. A new one is what `frame` makes of that. */
export function useHeldRange(name: string, needed: Range | undefined, frame: (needed: Range) => Range): HeldRange {
  const fit = useLive((live) => live.fit);
  const holds = useLive((live) => live.holdsScales);
  if (!needed) return { isOffScale: false };
  const range = keepScale<Range>(fit, name, (before) => {
    const next = holds && before ? before : steadyRange(before, needed, frame);
    return before && String(before) === String(next) ? before : next;
  });
  // Less than this is lost in the line's own width.
  const slack = 0.02 * (range[1] - range[0]);
  return { range, isOffScale: needed[0] < range[0] - slack || needed[1] > range[1] + slack };
}

/** Room for the next edit, except beyond a zero that an axis starts from. */
function withHeadroom([low, high]: Range): Range {
  const room = 0.08 * (high - low);
  return [low === 0 ? 0 : low - room / 2, high + room];
}

/** A figure whose y axis, fitted to its data, is held instead. `name` tells it from other charts with that axis. */
export function useHeldFigure(name: string, fitted: Figure): { figure: Figure; isOffScale: boolean } {
  const { yaxis } = fitted.layout;
  const needed = yaxis?.range as Range | undefined;
  const { range, isOffScale } = useHeldRange(`${name} ${yaxis?.title?.text}`, needed, withHeadroom);
  const figure = useMemo(
    () => (range ? { ...fitted, layout: { ...fitted.layout, yaxis: { ...fitted.layout.yaxis, range } } } : fitted),
    [fitted, range],
  );
  return { figure, isOffScale };
}
