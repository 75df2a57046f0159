import { valueAt } from '../edit';
import { isObject, member } from '../json';
import { withoutMeasurements } from '../measurements';
import type { ModelDocument } from '../types';

function isPartList(value: unknown): value is { id: string }[] {
  return Array.isArray(value) && value.every((item) => typeof member(item, 'id') === 'string');
}

function carried(before: unknown, after: unknown, target: unknown): unknown {
  if (JSON.stringify(before) === JSON.stringify(after)) return target;
  // What the target has removed stays removed.
  if (target === undefined && before !== undefined) return undefined;
  const lists = [before ?? [], after ?? [], target];
  if (lists.every(isPartList)) {
    const ids = new Set([...lists[2], ...lists[1]].map(({ id }) => id));
    const items = [...ids].map((id) => {
      const [old, edited, own] = lists.map((list) => list.find((item) => item.id === id));
      return carried(old, edited, own);
    });
    return items.filter((item) => item !== undefined);
  }
  if (!isObject(before) || !isObject(after) || !isObject(target)) return after;
  const fields = Object.keys({ ...target, ...after }).map((key) => [
    key,
    carried(member(before, key), member(after, key), member(target, key)),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Makes in `target` the edit that turned `before` into `after`, matching pipes, nodes, knobs and probes by id. */
export function carryEdit(before: ModelDocument, after: ModelDocument, target: ModelDocument): ModelDocument {
  return carried(before, after, target) as ModelDocument;
}

/** Whether two designs are builds of one engine: they share a name, or their cylinders. */
export function isSameEngine(...designs: ModelDocument[]): boolean {
  const [first, second] = designs.map((design) =>
    String([
      design.nodes.filter(({ type }) => type === 'cylinder').length,
      ...['strokes', 'bore', 'stroke'].map((field) => valueAt(design, ['engine', field])),
    ]),
  );
  return designs[0].name === designs[1].name || first === second;
}

/** `next` with the measurements of the design that it replaces, if that is the same engine. */
export function carryMeasurements(current: ModelDocument, next: ModelDocument): ModelDocument {
  if (!isSameEngine(current, next)) return next;
  return current.measurements ? { ...next, measurements: current.measurements } : withoutMeasurements(next);
}
