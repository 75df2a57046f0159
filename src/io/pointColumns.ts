import { figuresOf } from '../analysis/figures';
import { isComputed, type SweepPoint } from '../analysis/sweep/point';
import { knobQuantity } from '../model/quantities';
import type { ModelDocument } from '../model/types';
import type { Column } from './csv';

/** A sweep as a table, one row a point, under the names that `sweep --json` uses. */
export function pointColumns(document: ModelDocument, points: SweepPoint[]): Column[] {
  const figures = figuresOf(points.filter(isComputed)).filter(({ column }) => column);
  const columnsOf = (isLast: boolean): Column[] =>
    figures
      .filter(({ column }) => (column === 'last') === isLast)
      .map(({ name, dimension }) => ({
        name,
        dimension,
        cells: points.map((point) => (isComputed(point) ? point[name] : undefined)),
      }));
  return [
    { name: 'rpm', cells: points.map(({ rpm }) => rpm) },
    ...Object.keys(points.at(0)?.knobs ?? {}).map((id) => ({
      name: id,
      dimension: knobQuantity(document, id)?.dimension,
      cells: points.map(({ knobs }) => knobs[id]),
    })),
    ...columnsOf(false),
    { name: 'converged', cells: points.map(({ converged }) => converged) },
    { name: 'error', cells: points.map(({ error }) => error?.replaceAll('\n', ' ')) },
    ...columnsOf(true),
  ];
}
