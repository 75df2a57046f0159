import { DIMENSIONS } from '../src/model/dimensions';
import { DOCUMENT } from '../src/model/schema/document';
import type { Field, Quantity } from '../src/model/schema/field';

const INTRODUCTION = `# Model fields

Every field of a [model file](model-format.md), with its unit and the range that is accepted. A \`?\` marks an optional
field. \`npm run docs\` writes this page from the schema in \`src/model/schema\` and \`src/model/nodes\`.`;

interface Section {
  paths: string[];
  rows: string[];
}

function bound(value: number): string {
  const extreme = value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3);
  return extreme ? value.toExponential().replace('+', '') : String(value);
}

function range({ min, max, dimension, integer }: Quantity): string {
  if (!Number.isFinite(min)) return 'Number';
  return `${integer ? 'Whole, ' : ''}${bound(min)} to ${bound(max)} ${DIMENSIONS[dimension].stored}`.trim();
}

function over(field: Field): string {
  return field.kind === 'table' && field.x.kind === 'number' ? field.x.quantity.label.toLowerCase() : '';
}

/** What a field may hold and what it means, or nothing if it has a section of its own. */
function cells(field: Field): [string, string] | undefined {
  if (field.kind === 'number') return [range(field.quantity), `${field.quantity.label}. ${field.quantity.help}`];
  if (field.kind === 'text') return ['Text', field.caption.help];
  if (field.kind === 'flag') return ['`true`, `false`', field.caption.help];
  if (field.kind === 'choice')
    return [field.options.map((o) => `\`${JSON.stringify(o)}\``).join(', '), field.caption.help];

  const extend = (inner: Field | undefined, words: string): [string, string] | undefined => {
    const plain = inner && cells(inner);
    return plain && [plain[0] + words, plain[1]];
  };
  if (field.kind === 'table') return extend(field.y, `, as a table over ${over(field)}`);
  if (field.kind === 'record') return extend(field.item, ', by id');
  if (field.kind === 'variants' && field.variants.text) return extend(field.variants.number, ' or text');
  if (field.kind !== 'variants' || !field.variants.table) return undefined;
  const { number, table, switch: switched } = field.variants;
  return extend(number, switched ? ', or a schedule' : `, or a table over ${over(table)}`);
}

function collect(field: Field, path: string, sections: Map<Field['schema'], Section>): void {
  if (field.kind === 'list') collect(field.item, `${path}[]`, sections);
  if (field.kind === 'variants') {
    for (const [name, variant] of Object.entries(field.variants)) collect(variant, `${path} (${name})`, sections);
  }
  if (field.kind !== 'object') return;
  const known = sections.get(field.schema);
  const section = known ?? { paths: [], rows: [] };
  section.paths.push(path || 'Document');
  if (known) return;
  sections.set(field.schema, section);
  for (const [key, child] of Object.entries(field.fields)) {
    const plain = cells(child);
    const [holds, meaning] = plain ?? [child.kind === 'list' ? 'List' : 'Object', 'See below.'];
    section.rows.push(`| \`${key}${child.optional ? '?' : ''}\` | ${holds} | ${meaning} |`);
    if (!plain) collect(child, path ? `${path}.${key}` : key, sections);
  }
}

/** The Markdown of docs/model-fields.md. */
export function fieldReference(): string {
  const sections = new Map<Field['schema'], Section>();
  collect(DOCUMENT, '', sections);
  const tables = [...sections.values()].map(({ paths, rows }) =>
    [`## ${paths.join(', ')}\n`, '| Field | Holds | Meaning |', '| --- | --- | --- |', ...rows].join('\n'),
  );
  return [INTRODUCTION, ...tables].join('\n\n');
}
