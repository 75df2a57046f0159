/** From text to lines of cells. */
import Papa from 'papaparse';
import { choicesOf, Unreadable, type Guesses } from '../guesses';
import { isUnit } from '../units';
import { readCell, type NumberCell } from './cells';
import { DEAD_CENTRE } from './deadCentres';

/** In order of preference: a comma or a space may also stand inside a number. */
export const SEPARATORS = { tab: '\t', semicolon: ';', bar: '|', space: ' ', comma: ',' };
export type Separator = keyof typeof SEPARATORS;
export const SEPARATOR_NAMES = Object.keys(SEPARATORS) as Separator[];

export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
  cells: string[];
  numbers: (NumberCell | undefined)[];
  /** How many of the cells are numbers. */
  count: number;
}

export const LONGEST_LINE = 200_000;
export const MOST_LINES = 250_000;
const SAMPLE = { lines: 200, letters: 100_000 };
export const COMMENT = /^\s*(?:#(?![a-z/0]+[!?]|n\/[av])|\/\/|\/\*|%|!|\*|;(?= [^;]*$))+/i;
const BRACKETED_ROW = /^\s*[([{]+([^()[\]{}]*\d[^()[\]{}]*)[)\]}][\s)\]},;]*$/;

function cleanLines(text: string): string[] {
  const lines = text
    .replace(/(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))/g, "'")
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[\ufeff\u200b-\u200f]|(?![\t\n\r])\p{Cc}/gu, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\*\*([^*\s][^*\n]{0,80})\*\*/g, '$1')
    // A spreadsheet's header cell may hold a line break; the line after it keeps its number.
    .replace(/(?<=^|[,;\t\n])"([^"\n]{1,80})\n([^"\n]{1,80})"(?=[,;\t\n])/g, '"$1 $2"')
    // Lists of pairs, whether on one line or on one line a number.
    .replace(/\[[-+\d.e,\s]{1,200}\]/gi, (pair) => pair.replace(/\n/g, ' '))
    .replace(/([[({][-+\d.e]{1,30}[,;\s]{1,20}[-+\d.e]{1,30} {0,9}[\])}])[, ]{0,9}(?=[[({])/gi, '$1\n')
    .split('\n');
  if (lines.length > MOST_LINES) throw new Unreadable(`The file is too long: the limit is ${MOST_LINES} lines.`);
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0) throw new Unreadable(`Line ${long + 1} is too long to be a row of a table.`);
  return lines.map((line) => {
    const bare = line.replace(/(?<=[\d)\]]) {1,40}(?:#|\/\/)(?: .*)?$/, '');
    const row = bare.length < 200 && BRACKETED_ROW.exec(bare);
    return row ? row[1] : bare;
  });
}

function splitAtSpaces(text: string): string[] {
  const cells: string[] = [];
  for (const word of text.match(/"[^"]*"(?!\S)|\S+/g) ?? []) {
    const last = cells.length - 1;
    const isUnitOfLast = last >= 0 && /\d$/.test(cells[last]) && /^\D/.test(word) && isUnit(word);
    if (isUnitOfLast || (last === 0 && /[\d°]$/.test(cells[0]) && DEAD_CENTRE.test(word))) cells[last] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

export function splitCells(text: string, separator: Separator): string[] {
  const delimiter = SEPARATORS[separator];
  let cells: string[];
  if (separator === 'space') cells = splitAtSpaces(text);
  else if (!text.includes('"')) cells = text.split(delimiter);
  else cells = Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), { delimiter }).data[0];
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^"(.*)"$/, '$1')
      .trim(),
  );
}

function toLine(text: string, number: number, separator: Separator): Line {
  if (COMMENT.test(text)) return { number, text: text.replace(COMMENT, ''), cells: [], numbers: [], count: 0 };
  const cells = splitCells(text, separator);
  const numbers = cells.map(readCell);
  return { number, text, cells, numbers, count: numbers.filter(Boolean).length };
}

/** Two or more numbers, and no cell that looks like numbers run together. */
function isCleanRow({ cells, numbers, count }: Line): boolean {
  return count >= 2 && !cells.some((cell, index) => !numbers[index] && /^[-+]?[\d.]+(?:[,;|\t]| +[-\d.]+$)/.test(cell));
}

/** A title such as "Run 2 of 3" splits at spaces into numbers among words. */
export function isProse({ cells, numbers, count }: Line, isSpaced: boolean): boolean {
  return isSpaced && !numbers[0] && count <= cells.length / 2;
}

function likeliestSeparator(lines: string[]): Separator {
  const candidates = lines.filter((line) => /\d/.test(line));
  const letters = candidates.reduce((sum, line) => sum + line.length, 0);
  const stride = Math.ceil(
    Math.max(candidates.length / SAMPLE.lines, Math.min(letters / SAMPLE.letters, candidates.length / 10)),
  );
  const sample = candidates.filter((_, index) => index % stride === 0);
  // No second column would start with a zero, as these decimals do.
  const pairs = sample.filter((text) => /^\s*-?\d+,\d+\s*$/.test(text));
  if (pairs.length > 0.9 * sample.length && pairs.some((text) => /,0\d/.test(text))) return 'semicolon';
  const trials = SEPARATOR_NAMES.map((separator) => {
    const rows = sample.map((text) => toLine(text, 0, separator)).filter(isCleanRow);
    const { length } = rows.filter((row) => !isProse(row, separator === 'space'));
    return { separator, rows: length, isEven: new Set(rows.map(({ cells }) => cells.length)).size === 1 };
  });
  const most = Math.max(...trials.map(({ rows }) => rows));
  if (most === 0) {
    // One column, perhaps beside an empty one.
    const filled = SEPARATOR_NAMES.map((separator) =>
      sample.map((text) => toLine(text, 0, separator)).reduce((sum, { count, cells }) => sum + count * cells.length, 0),
    );
    return SEPARATOR_NAMES[filled.indexOf(Math.max(...filled))];
  }
  const [best, ...others] = trials.filter(({ rows }) => rows >= 0.9 * most);
  // Tabs that only line the columns up come in runs of any length.
  const isPadded = best.separator === 'tab' && !best.isEven && others.some((t) => t.separator === 'space' && t.isEven);
  return isPadded ? 'space' : best.separator;
}

/** The lines that say anything. A workbook's separator is `known`. */
export function readLines(text: string, guesses: Guesses, known?: Separator): { lines: Line[]; separator: Separator } {
  const texts = cleanLines(text);
  const choices = choicesOf({ comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', bar: 'Bar', space: 'Space' });
  const separator =
    known ??
    (guesses.choose('separator', choices, () => {
      const found = likeliestSeparator(texts);
      return [found, `Columns are separated by ${found}s.`];
    }) as Separator);
  const lines = texts.flatMap((line, index) => (/[\p{L}\d]/u.test(line) ? [toLine(line, index + 1, separator)] : []));
  return { lines, separator };
}
