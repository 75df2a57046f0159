import { DIMENSIONS } from '../dimensions';
import { ENOUGH_PROBLEMS, quote, type Problem } from '../result';
import { DOCUMENT } from '../schema/document';
import { isKnobReference, type Field, type Quantity } from '../schema/field';
import { mapFields } from '../schema/walk';
import type { Knob, ModelDocument, Table, Value } from '../types';
import { withSymbol } from '../units';

export function unknownKnob(id: string, knobs: Knob[]): string {
  const known = knobs.length > 0 ? `The knobs are ${knobs.map((knob) => knob.id).join(', ')}.` : 'The model has none.';
  return `There is no knob named ${quote(id)}. ${known}`;
}

function* knobProblems(knobs: Knob[]): Generator<Problem> {
  for (const [index, { id, value, min, max }] of knobs.entries()) {
    if (min > max) {
      yield { path: ['knobs', index, 'min'], message: `The minimum of ${quote(id)} is above its maximum.` };
    } else if (value < min || value > max) {
      const message = `The knob ${quote(id)} must be between ${min} and ${max}, not ${value}.`;
      yield { path: ['knobs', index, 'value'], message };
    }
  }
}

function rangeFault(value: number, { label, dimension, min, max, integer }: Quantity): string | undefined {
  const stored = (bound: number): string => withSymbol(String(bound), DIMENSIONS[dimension].stored);
  if (value < min) return `${label} must be at least ${stored(min)}, not ${value}`;
  if (value > max) return `${label} must be at most ${stored(max)}, not ${value}`;
  return integer && !Number.isInteger(value) ? `${label} must be a whole number, not ${value}` : undefined;
}

/** Puts each knob's value in its place, and checks every number's range and every table's order. */
export function checkedNumbers<T>(schema: Field, whole: T, knobs: Knob[] = []): { numeric: T; problems: Problem[] } {
  const values = new Map(knobs.map(({ id, value }) => [`$${id}`, value]));
  const problems = [...knobProblems(knobs)];

  const numeric = mapFields(schema, whole, (field, value, path) => {
    if (problems.length >= ENOUGH_PROBLEMS) return value;
    if (field.kind === 'table') {
      const rows = value as Table;
      const row = rows.findIndex(([x], index) => index > 0 && x <= rows[index - 1][0]);
      if (row > 0) {
        const message = `A table's x values must rise, but ${rows[row][0]} follows ${rows[row - 1][0]}.`;
        problems.push({ path: [...path, row], message });
      }
    }
    if (field.kind !== 'number') return value;
    const given = value as Value;
    const number = isKnobReference(given) ? values.get(given) : given;
    if (number === undefined) {
      problems.push({ path, message: unknownKnob(String(given).slice(1), knobs) });
      return NaN;
    }
    const fault = rangeFault(number, field.quantity);
    if (fault) problems.push({ path, message: isKnobReference(given) ? `${fault} (from ${given}).` : `${fault}.` });
    return number;
  });
  return { numeric: numeric as T, problems };
}

export function substituteKnobs(document: ModelDocument): { numeric: ModelDocument; problems: Problem[] } {
  return checkedNumbers(DOCUMENT, document, document.knobs);
}
