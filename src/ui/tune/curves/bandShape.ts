/** The shaded band about a curve. */
import type { Data } from 'plotly.js';
import { BAND_RATE, halfWidthAt, type Uncertainty } from '../../../analysis/calibrate/band';
import { FIGURES, type Measure } from '../../../analysis/figures';
import type { Table } from '../../../model/types';
import { toDisplay, type UnitSystem } from '../../../model/units';
import type { LegendEntry } from '../../charts/Legend';

/** Hexadecimal opacity. */
const SHADE = '30';

interface Banded {
  points: ({ rpm: number } & Partial<Record<Measure, number>>)[];
  band?: Uncertainty;
}

/** Out along the upper edge and back along the lower, in the units that are shown. */
export function bandOutline({ points, band }: Banded, measure: Measure, units: UnitSystem): Table {
  const edge = (side: number): Table =>
    points.flatMap(({ rpm, [measure]: value }): Table => {
      if (!band || value === undefined) return [];
      return [
        [rpm, toDisplay(value + side * halfWidthAt(band, measure, rpm, value), FIGURES[measure].dimension, units)],
      ];
    });
  return [...edge(1), ...edge(-1).reverse()];
}

export function bandTrace(outline: Table, colour: string, panel: number): Data {
  return {
    type: 'scatter',
    mode: 'lines',
    x: outline.map(([rpm]) => rpm),
    y: outline.map(([, value]) => value),
    yaxis: panel === 0 ? 'y' : `y${panel + 1}`,
    fill: 'toself',
    fillcolor: colour + SHADE,
    line: { width: 0 },
    hoverinfo: 'skip',
  };
}

export function bandKey({ isCalibrated }: Uncertainty, colour: string): LegendEntry {
  return { label: `${100 * BAND_RATE} % band${isCalibrated ? ', calibrated' : ''}`, colours: [colour], shape: 'area' };
}
