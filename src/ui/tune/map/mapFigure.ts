/** One measure over engine speed and a knob. */
import type { Annotations, Data } from 'plotly.js';
import type { Range } from '../../../analysis/scale';
import { FIGURES, type Measure } from '../../../analysis/figures';
import { measureText } from '../../../analysis/sweep/measureText';
import { isComputed, type SweepPoint } from '../../../analysis/sweep/point';
import { QUARTER_WAVE_ORDERS, type TunedSpeeds } from '../../../analysis/sweep/rulesOfThumb';
import { knobQuantity } from '../../../model/quantities';
import { displayUnit, formatQuantity, toDisplay, type UnitSystem } from '../../../model/units';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';
import { axisTitle, FONT_SIZE, type Figure } from '../../charts/figure';
import type { LegendEntry } from '../../charts/Legend';
import { plainText } from '../../charts/text';
import { displayed, titled } from '../../charts/units';
import { FAILURE_COLOUR, hasFailed, isUnsettled } from '../Faults';

/** Cynthia Brewer's YlGnBu, dark for low. */
const COLOURS = ['#081d58', '#253494', '#225ea8', '#1d91c0', '#41b6c4', '#7fcdbb', '#c7e9b4', '#ffffd9'];
const QUARTER_WAVE_COLOUR = '#f76707';
const HELMHOLTZ_COLOUR = '#e64980';

export const RULE_KEY: LegendEntry[] = [
  { label: 'Quarter wave, k times a turn', colours: [QUARTER_WAVE_COLOUR], shape: 'dashed' },
  { label: 'Helmholtz (Engelman)', colours: [HELMHOLTZ_COLOUR] },
];

export interface Rules {
  values: number[];
  speeds: TunedSpeeds[];
}

export interface MapFigure {
  figure: Figure;
  speedRange: Range;
  /** In the model's units. */
  knobRange: Range;
}

function spacing(values: number[]): number {
  return (values[values.length - 1] - values[0]) / (values.length - 1);
}

/** Half a cell beyond the first and last values. */
function cellEdges(values: number[]): Range {
  return [values[0] - spacing(values) / 2, values[values.length - 1] + spacing(values) / 2];
}

function ruleLines(
  { speeds }: Rules,
  y: number[],
  [slowest, fastest]: Range,
): { data: Data[]; labels: Partial<Annotations>[] } {
  const lines = [
    ...QUARTER_WAVE_ORDERS.map((order, k) => ({
      x: speeds.map(({ quarterWave }) => quarterWave[k]),
      text: `k = ${order}`,
      line: { color: QUARTER_WAVE_COLOUR, width: 2, dash: 'dot' as const },
    })),
    { x: speeds.map(({ helmholtz }) => helmholtz), text: '', line: { color: HELMHOLTZ_COLOUR, width: 2 } },
  ];
  const room = 0.06 * (fastest - slowest);
  const labels = lines.flatMap(({ x, text }, index): Partial<Annotations>[] => {
    const inView = y.map((_, row) => row).filter((row) => x[row] > slowest + room && x[row] < fastest - room);
    // Lines that run straight up have their labels at different heights.
    const row = inView.at(Math.max(-inView.length, -3 - 2 * index));
    if (row === undefined || !text) return [];
    return [
      { x: x[row], y: y[row], text, showarrow: false, bgcolor: '#ffffffd0', font: { size: 11, color: '#1f242b' } },
    ];
  });
  return {
    data: lines.map(({ x, line }) => ({ type: 'scatter', mode: 'lines', x, y, line, hoverinfo: 'skip' })),
    labels,
  };
}

export function mapFigure(sweep: Sweep, measure: Measure, units: UnitSystem, rules?: Rules): MapFigure {
  const { document, speeds, axes } = sweep.plan;
  const [{ id, values }] = axes;
  const knob = knobQuantity(document, id)!;
  const { label, dimension } = FIGURES[measure];
  const [speedRange, knobRange] = [cellEdges(speeds), cellEdges(values)];
  const knobSymbol = displayUnit(knob.dimension, units).symbol;
  const rows = displayed(values, knob.dimension, units);
  const grid = values.map((_, row) => sweep.points.slice(row * speeds.length, (row + 1) * speeds.length));
  const placeText = ({ rpm, knobs }: SweepPoint): string =>
    `${rpm} rpm, ${formatQuantity(knobs[id], knob.dimension, units)}`;

  const heat = {
    type: 'heatmap',
    // An even grid lets the browser do the smoothing, at a fraction of Plotly's cost. Rounding moves no point far from it.
    x0: speeds[0],
    dx: spacing(speeds),
    y0: rows[0],
    dy: spacing(rows),
    text: grid.map((row) =>
      row.map((point) =>
        isComputed(point) ? `${placeText(point)}<br>${measureText(point[measure], measure, units)}` : 'No result',
      ),
    ) as unknown as string[],
    z: grid.map((row) => row.map((point) => (isComputed(point) ? toDisplay(point[measure], dimension, units) : null))),
    // Points still to come are filled in from their neighbours; those that failed stay holes.
    connectgaps: !isComplete(sweep),
    hoverongaps: false,
    zsmooth: 'fast',
    colorscale: COLOURS.map((colour, index) => [index / (COLOURS.length - 1), colour]),
    colorbar: {
      title: { text: titled(label, dimension, units), side: 'right', font: { size: FONT_SIZE } },
      thickness: 10,
      outlinewidth: 0,
      xpad: 4,
      ypad: 0,
    },
    hovertemplate: '%{text}<extra></extra>',
  } as Data;

  function marks(isMarked: (point?: SweepPoint) => boolean, markerSymbol: string, color: string): Data[] {
    const marked = sweep.points.filter((point) => point !== undefined).filter(isMarked);
    const trace: Data = {
      type: 'scatter',
      mode: 'markers',
      x: marked.map(({ rpm }) => rpm),
      y: marked.map(({ knobs }) => toDisplay(knobs[id], knob.dimension, units)),
      text: marked.map(({ error }) => plainText(error ?? 'Not settled').replace(/(.{40}\S*)\s/g, '$1<br>')),
      marker: { symbol: markerSymbol, color, size: 9 },
      hovertext: marked.map(placeText),
      hovertemplate: '%{hovertext}<br>%{text}<extra></extra>',
    };
    return marked.length > 0 ? [trace] : [];
  }

  const overlay = rules && ruleLines(rules, displayed(rules.values, knob.dimension, units), speedRange);
  const axis = { ticks: 'outside', showgrid: false, zeroline: false } as const;
  const knobTitle = plainText(knob.label) + (knobSymbol && ` (${knobSymbol})`);
  const figure: Figure = {
    data: [
      heat,
      ...(overlay?.data ?? []),
      ...marks(isUnsettled, 'circle-open-dot', '#888'),
      ...marks(hasFailed, 'x', FAILURE_COLOUR),
    ],
    layout: {
      margin: { l: 62, r: 84, t: 8, b: 44, autoexpand: false } as Figure['layout']['margin'],
      xaxis: { ...axis, title: axisTitle('Engine speed (rpm)'), range: speedRange, tickformat: 'd' },
      yaxis: { ...axis, title: axisTitle(knobTitle), range: displayed(knobRange, knob.dimension, units) },
      hovermode: 'closest',
      annotations: overlay?.labels ?? [],
    },
  };
  return { figure, speedRange, knobRange };
}
