import { kindOf, NODE_TYPES } from '../../model/nodes';
import type { Caption, Field } from '../../model/schema/field';

/** For the keys and shapes that the schema gives no caption, where the name itself would not do. */
const WORDS = new Map([
  ...NODE_TYPES.map((type): [string, string] => [type, kindOf(type).label]),
  ['switchRpm', 'Switching speed'],
  ['lowCam', 'Low-speed cam'],
  ['initial', 'Starting state'],
  ['quasi3d', 'Velocity profile'],
  ['crank', 'Free crank'],
  ['angles', 'Branch angles'],
  ['timed', 'Opening and closing'],
  ['tabulated', 'Lift table'],
  ['perfect', 'Perfect gas'],
]);

/** "heatTransfer" becomes "Heat transfer". */
export function inWords(name: string): string {
  const spaced = name.replace(/(?<=[a-z\d])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return WORDS.get(name) ?? spaced[0].toUpperCase() + spaced.slice(1);
}

export function captionOf(field: Field): Caption | undefined {
  if (field.kind === 'number') return field.quantity;
  if (field.kind === 'table') return captionOf(field.y);
  if (field.kind === 'variants') return field.variants.number && captionOf(field.variants.number);
  return 'caption' in field ? field.caption : undefined;
}

/** A choice of one, such as a node's type, only marks the shape. */
export function isTag(field: Field): boolean {
  return field.kind === 'choice' && field.options.length === 1 && !field.optional;
}

/** The schema's help is Markdown for the reference pages. */
export function helpOf(field: Field | undefined): string {
  const tag = field?.kind === 'object' ? Object.values(field.fields).find(isTag) : field;
  return (tag && captionOf(tag)?.help.replaceAll('`', '')) ?? '';
}
