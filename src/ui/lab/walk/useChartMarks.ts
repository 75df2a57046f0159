import type { Annotations, Shape } from 'plotly.js';
import { useMemo } from 'react';
import { toDisplay } from '../../../model/units';
import type { Figure } from '../../charts/figure';
import { INK, SIDE_COLOURS } from '../../charts/palette';
import { wrapped } from '../charts/cycleAxis';
import type { RecordedCycle } from '../charts/useRecordedCycle';
import { momentsOf, withinCycle, type Moments } from './moments';
import { useWalkStep } from './walk';

interface Marks {
  annotations: Partial<Annotations>[];
  shapes: Partial<Shape>[];
}

function tag(text: string, { scheme }: RecordedCycle, place: Partial<Annotations>): Partial<Annotations> {
  const { text: ink, paper } = INK[scheme];
  return { text: `<b>${text}</b>`, bgcolor: ink, font: { color: paper }, borderpad: 3, showarrow: false, ...place };
}

function diagramMarks(cycle: RecordedCycle, { deepest, highest }: Moments): Marks {
  const runner = cycle.path.pipes.findLast(({ side }) => side === 'intake')!;
  const beside = (angle: number): Partial<Annotations> => ({
    x: toDisplay(-0.15 * runner.length, 'length', cycle.units),
    y: withinCycle(angle),
    showarrow: true,
    arrowcolor: INK[cycle.scheme].text,
    arrowhead: 6,
    ax: 44,
    ay: -18,
    xanchor: 'left',
  });
  return {
    annotations: [tag('Suction leaves', cycle, beside(deepest)), tag('Pressure returns', cycle, beside(highest))],
    shapes: [],
  };
}

function closingMarks(cycle: RecordedCycle, { bottomCentre, closes }: Moments): Marks {
  const colour = SIDE_COLOURS[cycle.scheme].intake;
  const bands = wrapped(withinCycle(bottomCentre), Math.max(0, closes - bottomCentre), cycle.record.span.degrees!);
  const x = withinCycle((bottomCentre + closes) / 2);
  return {
    annotations: [tag('The valve closes', cycle, { x, yref: 'paper', y: 1, yanchor: 'top' })],
    shapes: bands.map(([x0, x1]) => ({
      type: 'rect',
      x0,
      x1,
      yref: 'paper',
      y0: 0,
      y1: 1,
      fillcolor: `${colour}22`,
      line: { color: colour, width: 1, dash: 'dot' },
    })),
  };
}

/** A chart's figure, with what the walk points at in it during the given step. */
export function useChartMarks(figure: Figure, cycle: RecordedCycle, during: 'diagram' | 'drag'): Figure {
  const isMarked = useWalkStep()?.id === during;
  return useMemo(() => {
    const moments = isMarked && momentsOf(cycle.record, cycle.path);
    if (!moments) return figure;
    const marks = (during === 'diagram' ? diagramMarks : closingMarks)(cycle, moments);
    const { annotations = [], shapes = [] } = figure.layout;
    const marked = { annotations: [...annotations, ...marks.annotations], shapes: [...shapes, ...marks.shapes] };
    return { ...figure, layout: { ...figure.layout, ...marked } };
  }, [figure, cycle, during, isMarked]);
}
