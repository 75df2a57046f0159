import { knobAt } from './edit';
import type { Path } from './result';
import { DOCUMENT } from './schema/document';
import type { Field, Quantity } from './schema/field';
import { fieldAt, mapFields } from './schema/walk';
import type { Knob, ModelDocument } from './types';

export type { Quantity };

function quantityOf(field: Field | undefined): Quantity | undefined {
  if (field?.kind === 'number') return field.quantity;
  if (field?.kind === 'table') return quantityOf(field.y);
  return field?.kind === 'variants' ? quantityOf(field.variants.number) : undefined;
}

function withinKnob(quantity: Quantity, knob: Knob): Quantity {
  const [min, max] = [Math.max(quantity.min, knob.min), Math.min(quantity.max, knob.max)];
  return { ...quantity, min, max, usual: [min, max] };
}

/**
 * What the number at a path means, whether or not the document sets it. For a table it describes the y values, and for
 * a field that names a knob it has the knob's range.
 */
export function quantityAt(document: ModelDocument, path: Path): Quantity | undefined {
  const quantity = quantityOf(fieldAt(DOCUMENT, document, path));
  const knob = knobAt(document, path);
  return quantity && knob ? withinKnob(quantity, knob) : quantity;
}

/** The paths of the fields that name a knob. */
export function knobUses(document: ModelDocument, knobId: string): Path[] {
  const uses: Path[] = [];
  mapFields(DOCUMENT, document, (field, value, path) => {
    if (field.kind === 'number' && value === `$${knobId}`) uses.push(path);
    return value;
  });
  return uses;
}

/** The same with the hard range of the knob's fields, to which its own may be widened. */
export function widestKnobQuantity(document: ModelDocument, knobId: string): Quantity | undefined {
  const own = knobQuantity(document, knobId);
  const fields = knobUses(document, knobId).flatMap((path) => quantityOf(fieldAt(DOCUMENT, document, path)) ?? []);
  return (
    own && { ...own, min: Math.max(...fields.map(({ min }) => min)), max: Math.min(...fields.map(({ max }) => max)) }
  );
}

/** A knob's own label and range, with the unit and help of the first field that uses it. */
export function knobQuantity(document: ModelDocument, knobId: string): Quantity | undefined {
  const knob = document.knobs?.find(({ id }) => id === knobId);
  if (!knob) return undefined;
  const [use] = knobUses(document, knobId);
  const used = use && quantityAt(document, use);
  const { label, min, max } = knob;
  return used ? { ...used, label } : { label, help: 'No field uses this knob.', dimension: 'ratio', min, max };
}
