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

/** Drops floating-point dust, which would lengthen links and make equal pipes unequal. */
export function tidy(value: number): number {
  return Number(value.toPrecision(9));
}

export function mean(values: number[]): number {
  return tidy(values.reduce((sum, value) => sum + value, 0) / values.length);
}

export function numberAt(document: ModelDocument, path: Path): number {
  return valueAt(document, path) as number;
}

/** Each new value comes from the unedited document, so that a knob shared by several leaves moves once. */
export function withLeaves(document: ModelDocument, leaves: Leaf[], change: (value: number) => number): ModelDocument {
  return leaves.reduce((next, { path }) => withValue(next, path, tidy(change(numberAt(document, path)))), document);
}
