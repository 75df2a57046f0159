/** Every input of a design in words, from the schema, so that a new field needs no line of its own here. */
import { substituteKnobs } from '../../../model/checks/numbers';
import { member } from '../../../model/json';
import { kindOf } from '../../../model/nodes';
import { DOCUMENT } from '../../../model/schema/document';
import type { Field } from '../../../model/schema/field';
import { NODE, PIPE } from '../../../model/schema/network';
import { fieldAt, shapeOf } from '../../../model/schema/walk';
import type { ModelDocument, Table } from '../../../model/types';
import { formatQuantity, type UnitSystem } from '../../../model/units';
import { captionOf, inWords, isTag } from '../../build/words';

export interface InputGroup {
  title: string;
  entries: [label: string, text: string][];
}

/** A longer table is given by its range. */
const MOST_LISTED_ROWS = 6;

function numberText(field: Field, value: number, units: UnitSystem): string {
  return field.kind === 'number' ? formatQuantity(value, field.quantity.dimension, units) : String(value);
}

function tableText({ x, y }: Field & { kind: 'table' }, rows: Table, units: UnitSystem): string {
  if (rows.length <= MOST_LISTED_ROWS)
    return rows.map(([at, value]) => `${numberText(y, value, units)} at ${numberText(x, at, units)}`).join(', ');
  const values = rows.map(([, value]) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => numberText(y, value, units));
  return `${least} to ${most}, in ${rows.length} rows`;
}

function textOf(declared: Field, value: unknown, units: UnitSystem): string {
  const field = shapeOf(declared, value);
  switch (field.kind) {
    case 'number':
      return numberText(field, value as number, units);
    case 'table':
      return tableText(field, value as Table, units);
    case 'flag':
      return value ? 'yes' : 'no';
    case 'list':
      return (value as unknown[]).map((item) => textOf(field.item, item, units)).join('; ');
    case 'record':
      return Object.entries(value as object)
        .map(([key, item]) => `${key} ${textOf(field.item, item, units)}`)
        .join(', ');
    case 'object':
      return entriesOf(field, value, units)
        .map(([label, text]) => `${label[0].toLowerCase()}${label.slice(1)} ${text}`)
        .join(', ');
    default:
      return String(value);
  }
}

function membersOf(declared: Field, value: unknown): [key: string, field: Field, value: unknown][] {
  const field = shapeOf(declared, value);
  return Object.entries(field.kind === 'object' ? field.fields : {})
    .map(([key, child]): [string, Field, unknown] => [key, child, member(value, key)])
    .filter(([, , part]) => part !== undefined);
}

function entriesOf(field: Field, value: unknown, units: UnitSystem, omit: string[] = []): InputGroup['entries'] {
  return membersOf(field, value)
    .filter(([key]) => !omit.includes(key))
    .map(([key, child, part]) => [captionOf(child)?.label ?? inWords(key), textOf(child, part, units)]);
}

/** An object's own values as one group, and each object within it as another. */
function groupsOf(title: string, field: Field, value: unknown, units: UnitSystem, omit: string[]): InputGroup[] {
  const inner = membersOf(field, value).filter(
    ([key, child, part]) => shapeOf(child, part).kind === 'object' && !omit.includes(key),
  );
  return [
    { title, entries: entriesOf(field, value, units, [...omit, ...inner.map(([key]) => key)]) },
    ...inner.map(([key, child, part]) => ({ title: inWords(key), entries: entriesOf(child, part, units) })),
  ];
}

/** Parts that are alike but for their ids and connections share a line. */
function merged(parts: [id: string, text: string][]): InputGroup['entries'] {
  const texts = [...new Set(parts.map(([, text]) => text))];
  return texts.map((text) => [parts.flatMap(([id, own]) => (own === text ? id : [])).join(', '), text]);
}

export function inputWords(
  document: ModelDocument,
  units: UnitSystem,
): { engine: InputGroup[]; network: InputGroup[] } {
  const { numeric } = substituteKnobs(document);
  const fieldOf = (key: string): Field => fieldAt(DOCUMENT, numeric, [key])!;
  const settings = (['ambient', 'gas', 'solver'] as const).flatMap((key) =>
    entriesOf(fieldOf(key), numeric[key], units),
  );
  const line = (field: Field, part: object, omit: string[]): string => {
    const shape = shapeOf(field, part);
    const tags = membersOf(shape, part).flatMap(([key, child]) => (isTag(child) ? key : []));
    return textOf(
      shape,
      Object.fromEntries(Object.entries(part).filter(([key]) => ![...omit, ...tags].includes(key))),
      units,
    );
  };
  const nodes = numeric.nodes.map((node): [string, string] => [
    node.id,
    [kindOf(node.type).label, line(NODE, node, ['id'])].filter(Boolean).join(': '),
  ]);
  return {
    // A curve holds the crank at each of its speeds.
    engine: [
      ...groupsOf('Engine', fieldOf('engine'), numeric.engine, units, ['rpm', 'crank']),
      { title: 'Air and solver', entries: settings },
    ],
    network: [
      {
        title: 'Pipes',
        entries: merged(numeric.pipes.map((pipe) => [pipe.id, line(PIPE, pipe, ['id', 'from', 'to'])])),
      },
      { title: 'Nodes', entries: merged(nodes) },
      {
        title: 'Connections',
        entries: [['From, pipe, to', numeric.pipes.map(({ id, from, to }) => `${from} → ${id} → ${to}`).join('; ')]],
      },
    ],
  };
}
