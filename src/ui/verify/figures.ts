import type { Data } from 'plotly.js';
import type { CurveQuantity, Curves } from '../../analysis/compare/curves';
import type { Model, PipeSpec } from '../../model/types';
import { displayUnit, toDisplay, type UnitSystem } from '../../model/units';
import { SCHEMES } from '../../model/schemes';
import { axisTitle, type Figure } from '../charts/figure';
import { INK, SERIES_COLOURS, type ColourScheme } from '../charts/palette';
import { displayed, titled } from '../charts/units';
import type { Study } from './useStudy';

export const QUANTITY_NAMES: Record<CurveQuantity, string> = {
  pressure: 'Pressure',
  velocity: 'Velocity',
  temperature: 'Temperature',
  density: 'Density',
};

export interface View {
  model: Model;
  pipe: PipeSpec;
  quantity: CurveQuantity;
  units: UnitSystem;
  theme: ColourScheme;
}

const MARGIN = { l: 68, r: 18, t: 8, b: 44 };
const REFERENCE_POINTS = 1200;
/** Shapes tell the schemes apart without colour. */
const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up'];

/** A difference has no offset, unlike a temperature. */
export function displayedError(error: number, { quantity, units }: View): number {
  return toDisplay(error, quantity, units) - toDisplay(0, quantity, units);
}

export function curveTrace(curves: Curves, name: string, line: object, { model, quantity, units }: View): Data {
  const x = model.engine ? curves.x : displayed(curves.x, 'length', units);
  return { type: 'scatter', mode: 'lines', name, x, y: displayed(curves[quantity] ?? [], quantity, units), line };
}

export function curveFigure(data: Data[], { model, quantity, units }: View): Figure {
  const xaxis = model.engine
    ? { title: axisTitle('Crank angle (°)'), dtick: 180 }
    : { title: axisTitle(titled('Distance', 'length', units)) };
  return {
    data,
    layout: {
      margin: MARGIN,
      hovermode: 'x unified',
      xaxis: { ...xaxis, ticks: 'outside', zeroline: false },
      yaxis: {
        title: axisTitle(titled(QUANTITY_NAMES[quantity], quantity, units)),
        zeroline: false,
        hoverformat: '.6~r',
      },
    },
  };
}

export function overlayFigure({ outcomes, reference }: Study, view: View): Figure {
  const { model, pipe, quantity, theme } = view;
  const runs = outcomes.map(({ result }) => (result?.ok ? result.value.pipes[pipe.id] : undefined));
  const data = outcomes.flatMap(({ scheme }, k) => {
    const curves = runs[k];
    return curves
      ? [curveTrace(curves, SCHEMES[scheme].label, { color: SERIES_COLOURS[theme][k], width: 1.75 }, view)]
      : [];
  });
  const drawn = runs.find(Boolean)?.x;
  if (reference && drawn) {
    const [from, to] = [drawn[0], drawn[drawn.length - 1]];
    const x = model.engine
      ? drawn
      : Array.from({ length: REFERENCE_POINTS + 1 }, (_, k) => from + ((to - from) * k) / REFERENCE_POINTS);
    const curves = { x, [quantity]: x.map((at) => reference.valueAt(pipe.id, quantity, at)) };
    data.push(curveTrace(curves, 'Reference', { color: INK[theme].text, width: 1.5, dash: 'dot' }, view));
  }
  return curveFigure(data, view);
}

export function errorFigure({ outcomes }: Study, view: View): Figure {
  const { quantity, units, theme } = view;
  const sizes = (points: Study['outcomes'][0]['points']): number[] =>
    points.map(({ cellSize }) => Number(toDisplay(cellSize, 'length', units).toPrecision(3)));
  const data = outcomes.map(({ scheme, points }, k): Data => ({
    type: 'scatter',
    mode: 'lines+markers',
    name: SCHEMES[scheme].label,
    x: sizes(points),
    y: points.map(({ error }) => displayedError(error, view)),
    line: { color: SERIES_COLOURS[theme][k], width: 1.75 },
    marker: { symbol: SYMBOLS[k], size: 8 },
  }));
  const errors = outcomes.flatMap(({ points }) => points.map(({ error }) => error));
  const isWide = Math.max(...errors) > 100 * Math.min(...errors);
  return {
    data,
    layout: {
      margin: MARGIN,
      xaxis: {
        type: 'log',
        title: axisTitle(titled('Cell size', 'length', units)),
        tickvals: [...new Set(outcomes.flatMap(({ points }) => sizes(points)))],
        ticks: 'outside',
      },
      yaxis: {
        type: 'log',
        title: axisTitle(`Mean error (${displayUnit(quantity, units).symbol})`),
        dtick: isWide ? 1 : 'D2',
        tickformat: '.6~g',
        hoverformat: '.3~g',
      },
    },
  };
}
