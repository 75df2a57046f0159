import { FILLING_NAMES } from '../analysis/filling/terms';
import { isComputed, type SweepPoint } from '../analysis/sweep/point';
import type { Column } from './csv';

/** The budget's terms, one row a point. None if no point has a budget. */
export function fillingColumns(points: SweepPoint[]): Column[] {
  const budgets = points.map((point) => (isComputed(point) ? point.filling : undefined));
  if (!budgets.some(Boolean)) return [];
  return FILLING_NAMES.map((name) => ({
    name: `filling.${name}`,
    dimension: 'percent',
    cells: budgets.map((budget) => budget?.[name]),
  }));
}
