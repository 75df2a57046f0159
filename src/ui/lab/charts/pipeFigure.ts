import type { Data, LayoutAxis } from 'plotly.js';
import { fiveTicks, type Range } from '../../../analysis/scale';
import type { FlowPath, PathSide } from '../../../model/path';
import { toDisplay, type UnitSystem } from '../../../model/units';
import { AXIS_MARGIN, type PipeSpan } from '../pathAxis';
import type { Frame } from '../../../live/frame';
import { axisTitle, type Figure } from '../../charts/figure';
import { SIDE_COLOURS, WAVE_COLOURS, type ColourScheme } from '../../charts/palette';
import type { Line } from '../../charts/moveLines';
import { titled } from '../../charts/units';
import { cellsAlong, lessSteadyFlow, movedFraction, readCell, type PipeReading, type SteadyFlow } from './pipeLines';
import type { PipeScales } from './pipeScales';

export const PIPE_MARGIN = { l: AXIS_MARGIN, r: AXIS_MARGIN, t: 8, b: 42 };
const PIXELS_A_POINT = 3;
export const SIDE_NAMES: Record<PathSide, string> = { intake: 'Intake', exhaust: 'Exhaust', rig: 'Pipe' };
/** Until the first cycle has been computed. */
const FIRST_SCALES: Record<PipeReading['quantity'], Range> = {
  pressure: [-1e5, 1e5],
  velocity: [-400, 400],
  temperature: [273.15, 1473.15],
};

export interface PipeView {
  /** The path's sides, from left to right. */
  sides: PathSide[];
  reading: PipeReading;
  units: UnitSystem;
}

/** Each side's lines in turn, with x in the drawing's pixels. */
export function pipeLinesAt(
  frame: Frame,
  path: FlowPath,
  spans: PipeSpan[],
  { sides, reading, units }: PipeView,
  steady?: SteadyFlow,
): Line[] {
  return sides.flatMap((side) => {
    const x: Line['x'] = [];
    const ys = reading.lines.map((): Line['y'] => []);
    for (const pipe of path.pipes) {
      const slice = frame.pipes.find(({ id }) => id === pipe.id);
      const span = spans.find(({ id }) => id === pipe.id);
      if (pipe.side !== side || !slice || !span) continue;
      if (x.length > 0) for (const values of [x, ...ys]) values.push(null);
      for (const { cell, fraction } of cellsAlong(slice, pipe, (span.end - span.start) / PIXELS_A_POINT)) {
        x.push(span.start + movedFraction(frame, pipe, fraction) * (span.end - span.start));
        const values = readCell(frame.gas, cell, pipe.reversed, reading);
        lessSteadyFlow(values, steady, pipe.id, fraction, frame.progress).forEach((value, line) =>
          ys[line].push(toDisplay(value, reading.quantity, units)),
        );
      }
    }
    return ys.map((y) => ({ x, y }));
  });
}

/** The axes and the lines' looks. `pipeLinesAt` fills the lines in. */
export function pipeFigure(
  { sides, reading, units }: PipeView,
  scales: PipeScales,
  centres: Record<PathSide, number>,
  width: number,
  scheme: ColourScheme,
): Figure {
  const { quantity, lines } = reading;
  const yAxis = (side: PathSide): Partial<LayoutAxis> => {
    const [low, high] = (scales[side] ?? FIRST_SCALES[quantity]).map((value) => toDisplay(value, quantity, units));
    const centre = toDisplay(centres[side], 'pressure', units);
    const tickvals = fiveTicks([low, high]).map((tick) => tick + centre);
    const colour = SIDE_COLOURS[scheme][side];
    return {
      title: { ...axisTitle(titled(SIDE_NAMES[side], quantity, units), colour), standoff: 2 },
      range: [tickvals[0], tickvals[4]],
      tickvals,
      ...(centre !== 0 && { tickformat: '.3~r' }),
      tickfont: { color: colour },
      zeroline: quantity !== 'temperature',
    };
  };
  const data = sides.flatMap((side, index) =>
    lines.map((line): Data => ({
      type: 'scatter',
      mode: 'lines',
      yaxis: index === 0 ? 'y' : 'y2',
      x: [],
      y: [],
      line: {
        color: line === 'total' ? SIDE_COLOURS[scheme][side] : WAVE_COLOURS[scheme][line],
        width: line === 'total' ? 4.5 : 2.5,
        dash: line === 'left' ? ('7px,3px' as 'dash') : 'solid',
        simplify: false,
      },
    })),
  );
  return {
    data,
    layout: {
      margin: PIPE_MARGIN,
      xaxis: { range: [AXIS_MARGIN, width - AXIS_MARGIN], visible: false },
      yaxis: yAxis(sides[0]),
      ...(sides[1] && {
        yaxis2: { ...yAxis(sides[1]), overlaying: 'y', side: 'right', showgrid: false, zeroline: false },
      }),
    },
  };
}
