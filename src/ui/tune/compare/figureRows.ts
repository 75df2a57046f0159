/** The rows of the table that compares curves. The first design is the present one, and differences are its lead. */
import { FIGURES, MEASURES, type Measure } from '../../../analysis/figures';
import { bandMean, curveOf, highestOf, largestLead } from '../../../analysis/sweep/curveSummary';
import { differenceText, measureText } from '../../../analysis/sweep/measureText';
import type { SpeedRange } from '../../../analysis/sweep/speedRange';
import type { Table } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';

export interface FigureCell {
  text: string;
  /** Where on the curve. */
  place?: string;
  difference?: string;
}

export interface FigureRow {
  label: string;
  cells: FigureCell[];
}

const PLACE_WORDS = { peak: '', highestSpeed: ', still rising', lowestSpeed: ', the low end' };
const NONE: FigureCell = { text: '–' };

function nameOf(measure: Measure): string {
  return measure === 'volumetricEfficiency' ? 'vol. eff.' : FIGURES[measure].label.toLowerCase();
}

export function figureRows(sweeps: (Sweep | undefined)[], band: SpeedRange, units: UnitSystem): FigureRow[] {
  const curvesOf = (measure: Measure): Table[] =>
    sweeps.map((sweep) => (isComplete(sweep) ? curveOf(sweep!.points, measure) : []));

  function row(label: string, measure: Measure, figures: ({ value: number; place?: string } | undefined)[]): FigureRow {
    const [now] = figures;
    const cells = figures.map((figure, column): FigureCell => {
      if (!figure) return NONE;
      const cell = { text: measureText(figure.value, measure, units), place: figure.place };
      if (column === 0 || !now) return cell;
      const lead = now.value - figure.value;
      const hasShare = measure !== 'volumetricEfficiency' && figure.value > 0;
      const share = hasShare ? ` (${Math.abs((100 * lead) / figure.value).toFixed(1)}\u00a0%)` : '';
      return { ...cell, difference: differenceText(lead, measure, units).replace(' ', '\u00a0') + share };
    });
    return { label, cells };
  }

  const highest = MEASURES.map((measure) => {
    const tops = curvesOf(measure).map(highestOf);
    const figures = tops.map((top) => top && { value: top.value, place: `${top.rpm} rpm${PLACE_WORDS[top.place]}` });
    const arePeaks = tops.every((top) => !top || top.place === 'peak');
    return row(`${arePeaks ? 'Peak' : 'Highest'} ${nameOf(measure)}`, measure, figures);
  });
  const means = MEASURES.map((measure) => {
    const values = curvesOf(measure).map((curve) => bandMean(curve, band));
    return row(
      `Mean ${nameOf(measure)}`,
      measure,
      values.map((value) => (value === undefined ? undefined : { value })),
    );
  });
  const [now, ...pinned] = curvesOf('torque');
  const extremes = [1, -1].map((sign) => {
    const cells = pinned.map((pin): FigureCell => {
      const found = sign > 0 ? largestLead(now, pin, band) : largestLead(pin, now, band);
      return found ? { text: differenceText(sign * found.lead, 'torque', units), place: `${found.rpm} rpm` } : NONE;
    });
    return { label: sign > 0 ? 'Most torque gained' : 'Most torque lost', cells: [{ text: '' }, ...cells] };
  });
  return [...highest, ...means, ...(pinned.length > 0 ? extremes : [])];
}
