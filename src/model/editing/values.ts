import { mean, rounded } from '../arithmetic';
import { valueAt, withValue } from '../edit';
import type { Path } from '../result';
import type { ModelDocument, Schedule, Value } from '../types';

/** One number of a field, as the document writes it. */
export interface Leaf {
  path: Path;
  value: Value;
}

/** The numbers of a field that may be a table or switch with speed, without the table's x or the switching speed. */
export function leavesOf(field: Schedule | undefined, path: Path): Leaf[] {
  if (field === undefined) return [];
  if (Array.isArray(field)) return field.map(([, value], row) => ({ path: [...path, row, 1], value }));
  if (typeof field !== 'object') return [{ path, value: field }];
  return (['below', 'above'] as const).map((key) => ({ path: [...path, key], value: field[key] }));
}

/** The ids of the knobs that drive a field. */
export function knobsOf(field: Schedule | undefined): string[] {
  return leavesOf(field, []).flatMap(({ value }) => (typeof value === 'string' ? [value.slice(1)] : []));
}

/** An edit keeps this many. Round-off beyond them would lengthen links and make equal pipes unequal. */
export const EDIT_FIGURES = 9;

export function roundedMean(values: number[]): number {
  return rounded(mean(values), EDIT_FIGURES);
}

export function numberAt(document: ModelDocument, path: Path): number {
  return valueAt(document, path) as number;
}

/** Each new value comes from the unedited document, so that a knob shared by several leaves moves once. */
export function withLeaves(document: ModelDocument, leaves: Leaf[], change: (value: number) => number): ModelDocument {
  return leaves.reduce(
    (next, { path }) => withValue(next, path, rounded(change(numberAt(document, path)), EDIT_FIGURES)),
    document,
  );
}
