/** The few figures by which tuners compare curves. Each takes rows of [rpm, value] with rising speeds. */
import { tableAt } from '../../model/table';
import type { Table } from '../../model/types';
import type { Measure } from '../figures';
import { isComputed, type SweepPoint } from './point';
import type { SpeedRange } from './speedRange';

export interface Highest {
  rpm: number;
  value: number;
  /** At either end it is no peak: the curve may go higher beyond. */
  place: 'peak' | 'lowestSpeed' | 'highestSpeed';
}

export function curveOf(points: (SweepPoint | undefined)[], measure: Measure): Table {
  return points.filter(isComputed).map((point) => [point.rpm, point[measure]]);
}

export function highestOf(rows: Table): Highest | undefined {
  if (rows.length === 0) return undefined;
  const top = rows.reduce((best, [, value], row) => (value > rows[best][1] ? row : best), 0);
  const place = top === rows.length - 1 ? 'highestSpeed' : top === 0 ? 'lowestSpeed' : 'peak';
  return { rpm: rows[top][0], value: rows[top][1], place };
}

/** As in "peaks at 48 N·m at 6000 rpm". */
export function highestWords({ rpm, value, place }: Highest, text: (value: number) => string): string {
  const at = `${text(value)} at ${Math.round(rpm)} rpm`;
  if (place === 'peak') return `peaks at ${at}`;
  return place === 'highestSpeed' ? `is still rising at the last point, ${at}` : `is highest at the first point, ${at}`;
}

/** The band's ends, and the speeds of these curves that lie within it. */
function speedsIn({ from, to }: SpeedRange, ...curves: Table[]): number[] {
  const inner = curves.flatMap((rows) => rows.map(([rpm]) => rpm)).filter((rpm) => rpm > from && rpm < to);
  return [...new Set([from, ...inner, to])].sort((a, b) => a - b);
}

function covers(rows: Table, { from, to }: SpeedRange): boolean {
  return rows.length > 0 && rows[0][0] <= from && rows[rows.length - 1][0] >= to;
}

/** The area under the curve over the band's width, so that the spacing of the points plays no part. */
export function bandMean(rows: Table, band: SpeedRange): number | undefined {
  if (!covers(rows, band)) return undefined;
  if (band.from === band.to) return tableAt(rows, band.from);
  const speeds = speedsIn(band, rows);
  const areas = speeds
    .slice(1)
    .map((rpm, k) => ((rpm - speeds[k]) * (tableAt(rows, rpm) + tableAt(rows, speeds[k]))) / 2);
  return areas.reduce((sum, area) => sum + area) / (band.to - band.from);
}

/** Where in the band one curve lies furthest above another, if it does anywhere. */
export function largestLead(ahead: Table, behind: Table, band: SpeedRange): { rpm: number; lead: number } | undefined {
  if (!covers(ahead, band) || !covers(behind, band)) return undefined;
  const leads: Table = speedsIn(band, ahead, behind).map((rpm) => [rpm, tableAt(ahead, rpm) - tableAt(behind, rpm)]);
  const { rpm, value } = highestOf(leads)!;
  return value > 0 ? { rpm, lead: value } : undefined;
}
