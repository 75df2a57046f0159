/** Tables in JSON, as a list of records or a list for each column. Plain lists of pairs are read as rows in brackets. */
import { isObject } from '../../../model/json';
import { FEWEST_ROWS } from './blocks';

const DEEPEST = 8;
const MOST_FIELDS = 400;

type Fields = [name: string, value: unknown][];

function cell(value: unknown): string {
  return typeof value === 'number' || typeof value === 'string' ? String(value).replace(/\s+/g, ' ') : '';
}

/** With the fields of the objects inside it, under both names. */
function fieldsOf(record: object, depth = 0): Fields {
  return Object.entries(record).flatMap(([name, value]): Fields =>
    isObject(value) && depth < DEEPEST
      ? fieldsOf(value, depth + 1).map(([inner, each]) => [`${name} ${inner}`, each])
      : [[name, value]],
  );
}

function isColumn(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.length >= FEWEST_ROWS &&
    value.every((each) => typeof each !== 'object' || !each) &&
    value.some((each) => /\d/.test(cell(each)))
  );
}

/** The header and the rows, if the value is a table. */
function tableOf(value: object): unknown[][] | undefined {
  if (Array.isArray(value)) {
    if (value.length < FEWEST_ROWS || !value.every(isObject)) return undefined;
    const records = value.map((record) => new Map(fieldsOf(record)));
    const names = [...new Set(records.flatMap((record) => [...record.keys()]))].slice(0, MOST_FIELDS);
    if ([...records[0].values()].some((each) => Array.isArray(each) && each.length >= FEWEST_ROWS)) return undefined;
    return [names, ...records.map((record) => names.map((name) => record.get(name)))];
  }
  const entries = Object.entries(value);
  const columns = entries.flatMap(([name, each]) => (isColumn(each) ? [{ name, each }] : [])).slice(0, MOST_FIELDS);
  if (columns.length >= 2)
    return [columns.map(({ name }) => name), ...columns[0].each.map((_, row) => columns.map(({ each }) => each[row]))];
  const isKeyedByNumber =
    entries.length >= FEWEST_ROWS && entries.every(([key, each]) => /^-?[\d.]+$/.test(key) && typeof each === 'number');
  return isKeyedByNumber ? entries.sort(([a], [b]) => Number(a) - Number(b)) : undefined;
}

/** Each table as text, under the single values that stand beside and above it, and its own name. */
function tablesIn(value: unknown, titles: string[], name: string, depth: number): string[] {
  if (typeof value !== 'object' || !value || depth > DEEPEST) return [];
  const singles = Array.isArray(value)
    ? []
    : fieldsOf(value, DEEPEST - 1).filter(([key, each]) => cell(each) && !/(?:^| )-?[\d.]+$/.test(key));
  const own = [
    ...titles,
    ...singles.map(([key, each]) => `# ${cell(key)}: ${cell(each)}`),
    ...(name ? [`# ${cell(name)}`] : []),
  ].slice(-50);
  const table = tableOf(value);
  if (table) return [[...own, ...table.map((row) => row.map(cell).join('\t'))].join('\n')];
  return Object.entries(value).flatMap(([key, each]) =>
    tablesIn(each, own, Array.isArray(value) ? '' : key, depth + 1),
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The tables with tabs between their columns, if the text is JSON that has any. A record on each line will do too. */
export function jsonTables(text: string): string | undefined {
  const json = text.trim();
  if (!/^[[{]/.test(json) || !json.includes('":')) return undefined;
  return tablesIn(parsed(json) ?? parsed(`[${json.replace(/\}\s+\{/g, '},{')}]`), [], '', 0).join('\n') || undefined;
}
