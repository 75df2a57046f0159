/** Starting values for fields that are added or change their shape, derived from the schema and the examples. */
import { substituteKnobs } from '../checks/numbers';
import { rawValueAt } from '../edit';
import { EXAMPLES } from '../examples';
import { isObject, member } from '../json';
import { PROFILES, seatDuration } from '../lobe';
import { NODE_KINDS } from '../nodes';
import type { Path } from '../result';
import { DOCUMENT } from '../schema/document';
import type { Field, Quantity } from '../schema/field';
import { mapFields, shapeOf } from '../schema/walk';
import type { ModelDocument, Table, TimedLobe } from '../types';

const LOBE_ROWS = 36;

let samples: Map<Field, Map<string, unknown>> | undefined;

function patternOf(path: Path): string {
  return path.map((key) => (typeof key === 'number' ? '*' : key)).join('.');
}

/** The value of this field in the first example that has it. */
function sampleOf(field: Field, path: Path): unknown {
  if (!samples) {
    const found = (samples = new Map<Field, Map<string, unknown>>());
    for (const { document } of [...EXAMPLES].reverse()) {
      mapFields(DOCUMENT, substituteKnobs(document).numeric, (shape, value, at) => {
        found.set(shape, (found.get(shape) ?? new Map<string, unknown>()).set(patternOf(at), value));
        return value;
      });
    }
  }
  // A second lobe starts as a first one does.
  return samples.get(field)?.get(patternOf(path.filter((key) => key !== 'lowCam')));
}

function usualRange(field: Field): readonly [number, number] {
  const { min, max, usual } = (field as { quantity: Quantity }).quantity;
  return usual ?? (Number.isFinite(max - min) ? [min, max] : [0, 1]);
}

function flatTable(field: Field & { kind: 'table' }, value: unknown): unknown {
  return usualRange(field.x).map((x) => [x, value]);
}

/** A well-shaped value for a field. Ids and references are left empty. */
export function blankValue(field: Field, path: Path): unknown {
  const sample = sampleOf(field, path);
  switch (field.kind) {
    case 'number': {
      const [low, high] = usualRange(field);
      const middle = Number(((low + high) / 2).toPrecision(2));
      return field.quantity.start ?? sample ?? (field.quantity.integer ? Math.round(middle) : middle);
    }
    case 'text':
      return '';
    case 'flag':
      return true;
    case 'choice':
      return sample ?? field.options[0];
    case 'table':
      return sample ?? flatTable(field, blankValue(field.y, [...path, 0, 1]));
    case 'list':
      return [blankValue(field.item, [...path, 0])];
    case 'record':
      return {};
    case 'variants':
      return blankValue(Object.values(field.variants)[0], path);
    case 'object': {
      if (path[0] === 'engine' && sample) return sample;
      const required = Object.entries(field.fields).filter(([, child]) => !child.optional);
      const blank = Object.fromEntries(required.map(([key, child]) => [key, blankValue(child, [...path, key])]));
      return { ...blank, ...Object.values(NODE_KINDS).find(({ schema }) => schema === field)?.start };
    }
  }
}

function lobeTable(lobe: TimedLobe): Table {
  const width = seatDuration(lobe);
  const quoted = seatDuration({ ...lobe, timingLift: 0 });
  return Array.from({ length: LOBE_ROWS + 1 }, (_, row) => {
    const along = row / LOBE_ROWS;
    const lift = lobe.maxLift * PROFILES[lobe.profile].height(1 - Math.abs(2 * along - 1));
    return [Number((lobe.opens + quoted / 2 + (along - 0.5) * width).toFixed(2)), Number(lift.toFixed(6))];
  });
}

/** One number that stands for a number, a table or a switch. */
function gistOf(value: unknown): unknown {
  if (Array.isArray(value)) return value[0][1];
  return isObject(value) ? value.below : value;
}

/** The value at a path in another of its field's shapes, keeping all that the two have in common. */
export function reshaped(
  document: ModelDocument,
  path: Path,
  field: Field & { kind: 'variants' },
  name: string,
): unknown {
  const [value, shape] = [rawValueAt(document, path), field.variants[name]];
  const blank = blankValue(shape, path);
  if (field.variants.number) {
    if (shape.kind === 'table') return flatTable(shape, gistOf(value));
    return isObject(blank) ? { ...blank, below: gistOf(value), above: gistOf(value) } : gistOf(value);
  }
  const [from, to] = [shapeOf(field, value), shapeOf(shape, blank)];
  if (from.kind !== 'object' || to.kind !== 'object') return blank;
  // Fields of one name may mean different things: a mouth's pressure is not a plenum's starting pressure.
  const shared = Object.keys(to.fields).filter(
    (key) => member(value, key) !== undefined && to.fields[key] === from.fields[key],
  );
  const kept = { ...(blank as object), ...Object.fromEntries(shared.map((key) => [key, member(value, key)])) };
  if (!('lift' in kept && 'profile' in from.fields)) return kept;
  const lift = lobeTable(rawValueAt(substituteKnobs(document).numeric, path) as TimedLobe);
  return lift.flat().every(Number.isFinite) ? { ...kept, lift } : kept;
}
