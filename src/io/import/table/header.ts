/** Names the columns from the lines above a table. */
import { isUnit, searchable } from '../units';
import { sidesIn } from '../valves';
import { SEPARATOR_NAMES, splitCells, type Line, type Separator } from './lines';

const LONGEST_TEXT = 300;
/** Words that start a column's name and never end it. */
const QUALIFIER = /^(?:crank|cam|valve|intake|inlet|exhaust|engine|cylinder|port|air|test|brake|wheel|corrected)$/i;

/** The ways in which names with spaces in them may have been put between spaces. */
function spacedNames(text: string): string[][] {
  const joined = (joins: (before: string, word: string) => boolean): string[] => {
    const names: string[] = [];
    for (const word of text.match(/\([^)]*\)|\[[^\]]*\]|[^\s([]+/g) ?? []) {
      const last = names.length - 1;
      if (last >= 0 && joins(names[last], word)) names[last] += ` ${word}`;
      else names.push(word);
    }
    return names;
  };
  const isBracketed = (_: string, word: string): boolean => /^[([]/.test(word);
  return [
    text.trim().split(/\s{2,}|\t/),
    joined(isBracketed),
    joined((before) => !/[)\]]$/.test(before)),
    joined((before, word) => isBracketed(before, word) || QUALIFIER.test(before)),
    joined((before, word) => isBracketed(before, word) || QUALIFIER.test(before) || isUnit(word)),
  ];
}

/** A header in a comment need not use the separator of its rows. */
function namesIn(line: Line, separator: Separator, width: number): string[] | undefined {
  const text = line.text.replace(/^\s*\(([^()]*)\)\s*$/, '$1');
  const own = line.cells.length > 0 ? line.cells : splitCells(text, separator);
  if (line.count > 1) return undefined;
  if (separator !== 'space' && own.filter(Boolean).length >= Math.min(2, width)) return own;
  if (separator !== 'space' && own.length >= width && own.some(isUnit)) return own;
  if (text.length > Math.max(10 * LONGEST_TEXT, 30 * width)) return undefined;
  const marked = SEPARATOR_NAMES.filter((other) => other !== 'space').map((other) => splitCells(text, other));
  const ways = [...marked, ...spacedNames(text), splitCells(text, 'space')];
  return ways.map((names) => names.filter((name) => /[\p{L}°]/u.test(name))).find((names) => names.length === width);
}

function isRowOfUnits(names: string[]): boolean {
  const filled = names.filter(Boolean);
  return filled.filter((name) => isUnit(name) || /^[([].*[)\]]$/.test(name)).length >= filled.length / 2;
}

/** Above a row of units, a line with figures or with plain running words does not name the columns. */
function isTitle(line: Line | undefined, width: number): boolean {
  if (!line || line.count > 0) return true;
  if (line.cells.filter(Boolean).length === 1 && /(?:^|\s)\d/.test(line.text)) return true;
  return !/[,;|\t]| {2}/.test(line.text.trim()) && (width < 3 || splitCells(line.text, 'space').length !== width);
}

/** "Intake, , Exhaust, " over "Lift, Flow, Lift, Flow". */
function groupNames(line: Line | undefined, width: number): string[] | undefined {
  if (!line || sidesIn(searchable(line.text)).length < 2 || line.cells.filter(Boolean).length < 2) return undefined;
  if (line.cells.some((cell) => sidesIn(searchable(cell)).length > 1)) return undefined;
  let group = '';
  return Array.from({ length: Math.max(width, line.cells.length) }, (_, index) => (group = line.cells[index] || group));
}

/** "Flow (int / exh)" over a lift and two flows. */
function pairedNames(line: Line | undefined): string[] {
  const sides = searchable(line?.text ?? '')
    .split(/[^\p{L}]+/u)
    .flatMap(sidesIn);
  return sides.length === 2 && sides[0] !== sides[1] ? ['', ...sides] : [];
}

export interface Header {
  names: string[];
  /** The lower row of a header whose names stand over their units. */
  unitRow: string[];
  /** The searchable text of the other lines, one a line. */
  titles: string;
}

export function readHeader(above: Line[], separator: Separator, width: number): Header {
  const rest = above.filter(({ text }) => !/^\s*(?:```|sep=)/.test(text));
  const layers: string[][] = [];
  const lastNames = (): string[] | undefined => {
    const line = rest.at(-1);
    return line && namesIn(line, separator, width);
  };
  const take = (names: string[] | undefined): void => {
    if (!names) return;
    layers.unshift(names);
    rest.pop();
  };
  // A remark may stand between the header and the rows.
  const remark = rest.length > 1 && rest[rest.length - 1].cells.length === 0 && rest[rest.length - 2].cells.length > 1;
  const remarks =
    remark && !isRowOfUnits(lastNames() ?? ['remark']) && rest[rest.length - 2].count === 0 ? rest.splice(-1) : [];
  take(lastNames());
  const groups = (): string[] | undefined => (separator === 'space' ? undefined : groupNames(rest.at(-1), width));
  const hasUnits = layers.length > 0 && isRowOfUnits(layers[0]) && !isTitle(rest.at(-1), width);
  const isGrouped = !!groups() && !!rest.at(-1)?.cells.every((cell) => !cell || sidesIn(searchable(cell)).length > 0);
  if (hasUnits && !isGrouped) take(lastNames());
  const unitRow = layers.length > 1 ? layers[1] : [];
  if (layers.length > 0) take(groups());
  if (layers.length === 0 && width === 3) layers.push(pairedNames(rest.at(-1)));

  const length = Math.max(0, ...layers.map((names) => names.length));
  const names = Array.from({ length }, (_, column) =>
    layers
      .map((layer) => layer[column] ?? '')
      .join(' ')
      .trim(),
  );
  return {
    names: names.map((name) => name.slice(0, LONGEST_TEXT)),
    unitRow,
    titles: [...rest, ...remarks].map(({ text }) => searchable(text.slice(0, LONGEST_TEXT))).join('\n'),
  };
}
