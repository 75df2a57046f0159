import { member } from '../json';
import type { Path } from '../result';
import type { Field } from './field';

/** The shape that a field takes for this value. */
export function shapeOf(field: Field, value: unknown): Field {
  return field.kind === 'variants' ? shapeOf(field.variants[field.pick(value)], value) : field;
}

function childOf(field: Field, key: string | number): Field | undefined {
  if (field.kind === 'object') return member(field.fields, key) as Field | undefined;
  return field.kind === 'list' || field.kind === 'record' ? field.item : undefined;
}

/** The field at a path. Its last steps may be left out of the value, as a loss that is switched off is. */
export function fieldAt(field: Field, value: unknown, path: Path): Field | undefined {
  if (path.length === 0) return field;
  const [key, ...rest] = path;
  if (field.kind === 'table') return rest.length === 1 ? [field.x, field.y][Number(rest[0])] : undefined;
  if (field.kind === 'variants') {
    const shapes = value === undefined ? Object.values(field.variants) : [shapeOf(field, value)];
    return shapes.map((shape) => fieldAt(shape, value, path)).find(Boolean);
  }
  const child = childOf(field, key);
  return child && fieldAt(child, member(value, key), rest);
}

export type Visitor = (field: Field, value: unknown, path: Path) => unknown;

/** Rebuilds a well-shaped value from its leaves up, putting what `visit` returns in the place of each part. */
export function mapFields(declared: Field, value: unknown, visit: Visitor, path: Path = []): unknown {
  if (declared.isData) return value;
  const field = shapeOf(declared, value);
  const descend = (child: Field | undefined, part: unknown, ...keys: Path): unknown =>
    child && part !== undefined ? mapFields(child, part, visit, [...path, ...keys]) : part;

  let rebuilt = value;
  if (field.kind === 'table') {
    rebuilt = (value as unknown[][]).map(([x, y], row) => [descend(field.x, x, row, 0), descend(field.y, y, row, 1)]);
  } else if (field.kind === 'list') {
    rebuilt = (value as unknown[]).map((item, index) => descend(field.item, item, index));
  } else if (field.kind === 'object' || field.kind === 'record') {
    const present = Object.entries(value as object).filter(([, part]) => part !== undefined);
    rebuilt = Object.fromEntries(present.map(([key, part]) => [key, descend(childOf(field, key), part, key)]));
  }
  return visit(field, rebuilt, path);
}
