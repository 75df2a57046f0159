import type { Data } from 'plotly.js';
import { rangeOf, type Range } from '../../../analysis/scale';
import { scavengingCurves, type ScavengingCurves } from '../../../analysis/scavengingCurves';
import { ambientAir } from '../../../solver/gas/reservoir';
import { axisTitle, LINE_WIDTH } from '../../charts/figure';
import { FRESH_COLOUR, INK, SIDE_COLOURS } from '../../charts/palette';
import { engineAngle } from './cycleAxis';
import { shownCylinder, traceFigure, type KeyedFigure } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

const LIMIT_POINTS = 80;

/** Nothing for a four-stroke. */
export function curvesOf(cycle: RecordedCycle): ScavengingCurves | undefined {
  const { model, span } = cycle.record;
  const { freshDelivery, freshLoss } = shownCylinder(cycle);
  if (model.engine?.strokes !== 2 || !freshDelivery || !freshLoss) return undefined;
  const { density } = ambientAir(model);
  const phase = engineAngle(0, model, cycle.path, 360);
  return scavengingCurves({ freshDelivery, freshLoss }, model.engine, { phase, seconds: span.seconds, density });
}

export function freshChargeFigure(cycle: RecordedCycle, { delivered, lost }: ScavengingCurves): KeyedFigure {
  const { scheme } = cycle;
  return traceFigure(cycle, {
    label: 'Fresh charge delivered, lost to the exhaust and kept, over crank angle',
    axis: 'Of a full charge',
    dimension: 'percent',
    traces: [
      { label: 'Delivered', colour: INK[scheme].text, values: delivered },
      { label: 'Lost', colour: SIDE_COLOURS[scheme].exhaust, values: lost },
      { label: 'Kept', colour: FRESH_COLOUR[scheme], values: delivered.map((sum, index) => sum - lost[index]) },
    ],
  });
}

export interface TrappingFigure extends KeyedFigure {
  /** Where the curve is at an instant, as fractions of the plotting area from its lower left corner. */
  place(progress: number): [number, number];
}

/** Beside the two ideal curves, which hold for gas of one density in a cylinder of one volume. */
export function trappingFigure({ scheme }: RecordedCycle, curves: ScavengingCurves): TrappingFigure {
  const { scavengeRatio, trappingEfficiency, start } = curves;
  const intervals = scavengeRatio.length - 1;
  const order = Array.from({ length: intervals }, (_, step) => (start + step) % intervals).filter(
    (index) => !Number.isNaN(trappingEfficiency[index]),
  );
  const x = order.map((index) => scavengeRatio[index]);
  const y = order.map((index) => 100 * trappingEfficiency[index]);
  const widest = 1.08 * rangeOf([x, [1]])[1];
  const ratios = Array.from({ length: LIMIT_POINTS }, (_, index) => ((index + 1) * widest) / LIMIT_POINTS);
  const limits = [
    { label: 'Ideal displacement', dash: 'solid', y: ratios.map((ratio) => 100 * Math.min(1, 1 / ratio)) },
    { label: 'Ideal mixing', dash: 'dot', y: ratios.map((ratio) => (100 * (1 - Math.exp(-ratio))) / ratio) },
  ] as const;
  const [low, high] = rangeOf([y, limits[1].y, [100]]);
  const range: Range = [low - 4, high + 4];
  const line = (name: string, along: number[], values: number[], style: object): Data => ({
    type: 'scatter',
    mode: 'lines',
    x: along,
    y: values,
    line: style,
    hovertemplate: `${name}: %{y:.1f} % at %{x:.2f}<extra></extra>`,
  });
  const [colour, { muted }] = [FRESH_COLOUR[scheme], INK[scheme]];
  return {
    label: 'Trapping efficiency over scavenge ratio, through one revolution',
    figure: {
      data: [
        ...limits.map((limit) => line(limit.label, ratios, limit.y, { color: muted, width: 1.2, dash: limit.dash })),
        line('This engine', x, y, { color: colour, width: LINE_WIDTH + 0.5 }),
      ],
      layout: {
        margin: { l: 62, r: 16, t: 6, b: 44 },
        xaxis: { title: axisTitle('Scavenge ratio (–)'), range: [0, widest], ticks: 'outside' },
        yaxis: { title: axisTitle('Trapping (%)'), range, ticks: 'outside' },
      },
    },
    legend: [
      { label: 'Engine', colours: [colour] },
      { label: limits[0].label, colours: [muted] },
      { label: limits[1].label, colours: [muted], shape: 'dashed' },
    ],
    place(progress: number): [number, number] {
      const index = Math.round(progress * intervals);
      const trapped = Number.isNaN(trappingEfficiency[index]) ? (y.at(0) ?? 100) : 100 * trappingEfficiency[index];
      return [Math.max(0, scavengeRatio[index] / widest), (trapped - range[0]) / (range[1] - range[0])];
    },
  };
}
