import type { Data } from 'plotly.js';
import { useMemo } from 'react';
import { exactSolution, type ExactSolution } from '../../../../analysis/exact';
import type { FlowPath } from '../../../../model/path';
import { toDisplay } from '../../../../model/units';
import { useDocument } from '../../../../state/document';
import { useLabView } from '../../labView';
import type { PipeSpan } from '../../pathAxis';
import type { Frame } from '../../../../live/frame';
import type { Figure } from '../../../charts/figure';
import type { Line } from '../../../charts/moveLines';
import type { ColourScheme } from '../../../charts/palette';
import type { PipeView } from '../../charts/pipeFigure';
import { movedFraction } from '../../charts/pipeLines';

/** It must show on top of the computed line, which is near black or near white. */
export const EXACT_COLOURS: Record<ColourScheme, string> = { light: '#12b34f', dark: '#0fa84a' };
const PIXELS_A_POINT = 2;

export function useExactSolution(): { solution?: ExactSolution; shown?: ExactSolution } {
  const model = useDocument((state) => state.model);
  const isShown = useLabView((view) => view.showExact);
  const solution = useMemo(() => exactSolution(model), [model]);
  return { solution, shown: isShown ? solution : undefined };
}

export function withExactLine(figure: Figure, scheme: ColourScheme): Figure {
  const line = { color: EXACT_COLOURS[scheme], width: 2.5, simplify: false };
  const trace: Data = { type: 'scatter', mode: 'lines', x: [], y: [], line };
  return { ...figure, data: [...figure.data, trace] };
}

/** Empty once the solution no longer holds. Only a rig of one pipe has one. */
export function exactLine(
  solution: ExactSolution,
  frame: Frame,
  { pipes: [pipe] }: FlowPath,
  [span]: PipeSpan[],
  { reading: { quantity, ambientPressure }, units }: PipeView,
): Line {
  const time = frame.progress * frame.span.seconds;
  if (!span || time > solution.until || frame.rig?.isByHand) return { x: [], y: [] };
  const intervals = Math.ceil((span.end - span.start) / PIXELS_A_POINT);
  const fractions = Array.from({ length: intervals + 1 }, (_, point) => movedFraction(frame, pipe, point / intervals));
  const zero = quantity === 'pressure' ? ambientPressure : 0;
  return {
    x: fractions.map((fraction) => span.start + fraction * (span.end - span.start)),
    y: fractions.map((fraction) =>
      toDisplay(solution.at(fraction * pipe.length, time)[quantity] - zero, quantity, units),
    ),
  };
}
