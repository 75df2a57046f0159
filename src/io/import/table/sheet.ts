/** The one table reader: from a file's text to named columns of numbers. */
import { valueOf, type DecimalMark } from '../../../model/numberText';
import { quote } from '../../../model/result';
import { choicesOf, Unreadable, type Guesses } from '../guesses';
import { highest, median } from '../series';
import { searchable } from '../units';
import { givenSide, sideIn, VALVE_CHOICES } from '../valves';
import { FEWEST_ROWS, findBlocks, type Block } from './blocks';
import { provenMark, readsTwoWays } from './cells';
import { readHeader, type Header } from './header';
import { readLines, type Line, type Separator } from './lines';

export interface Column {
  /** Counted from 0. */
  index: number;
  /** As written, or empty. */
  name: string;
  /** The name and any unit typed in the cells, as searchable text. */
  words: string;
  /** One for each of the sheet's rows; NaN where there is no number. */
  values: number[];
}

export interface Sheet {
  /** Those that hold numbers. */
  columns: Column[];
  rows: Line[];
  /** The searchable text above the header. */
  titles: string;
}

/** A table whose decimal mark is yet to be applied. */
export interface Layout extends Header {
  rows: Line[];
  separator: Separator;
  /** The mark that the cells prove. */
  mark: DecimalMark | undefined;
  /** Where no cell proves a mark, the first whose value depends on it. */
  doubt?: { line: number; cell: string };
}

export const DECIMAL_CHOICES = choicesOf({ point: 'Point', comma: 'Comma' });
const MOST_COLUMNS = 400;
const MOST_CELLS = 4e6;
const MOST_TABLES = 50;

/** How far along a row its numbers reach. */
function reach({ numbers }: Line): number {
  return numbers.map(Boolean).lastIndexOf(true) + 1;
}

function headerOf({ above, rows }: Block, separator: Separator): Header {
  return readHeader(above, separator, median(rows.map(reach)));
}

function chooseBlock(blocks: Block[], separator: Separator, guesses: Guesses): Block {
  if (blocks.length === 1 && guesses.options.table === undefined) return blocks[0];
  const choices = blocks.map(({ rows }, index) => ({
    value: String(index + 1),
    label: `Lines ${rows[0].number} to ${rows[rows.length - 1].number}`,
  }));
  const value = guesses.choose('table', choices, () => {
    const sides = blocks.map((block) => {
      const { names, titles } = headerOf(block, separator);
      return sideIn(searchable(names.join(' ')), ...titles.split('\n').reverse());
    });
    const side = givenSide(guesses);
    const taken = (index: number, why: string): [string, string] => [
      choices[index].value,
      `The table is in ${choices[index].label.toLowerCase()}, ${why}.`,
    ];
    if (side && sides.filter((each) => each === side).length === 1) return taken(sides.indexOf(side), `the ${side}'s`);
    if (!side && sides.includes('intake') && sides.includes('exhaust') && guesses.options.place === undefined) {
      return guesses.ask('valve', 'The file has a table for each valve. Which is wanted?', VALVE_CHOICES);
    }
    // A list of settings has a label in front of its numbers, and a summary is far shorter than its data.
    const sizes = blocks.map(({ rows }) => rows.filter(({ numbers }) => numbers[0]).length);
    const large = sizes.filter((size) => size > 0.15 * highest(sizes));
    if (large.length === 1) return taken(sizes.indexOf(large[0]), 'by far the longest');
    return guesses.ask('table', `The file holds ${blocks.length} tables. Which is wanted?`, choices);
  });
  return blocks[Number(value) - 1];
}

/** Unquoted commas inside numbers cut them into more cells than there are columns. */
function refuseSplitNumbers(rows: Line[], names: string[]): void {
  const reaches = rows.map(reach);
  const isRagged = new Set(rows.filter(({ count }) => count > 1).map(({ cells }) => cells.length)).size > 1;
  const isWhole = rows.every(({ cells }) => !cells.join('').includes('.'));
  const width = names.length > 1 ? names.length : Math.max(2, Math.min(...new Set(reaches)));
  const long = rows[reaches.findIndex((each) => each > width)];
  if (!long || !(names.length > 1 ? isRagged || isWhole : isRagged && isWhole)) return;
  throw new Unreadable(
    `Line ${long.number}, ${quote(long.text)}, has more numbers than the table has columns: commas seem to stand ` +
      'both inside numbers and between them. Save the file with semicolons or tabs between the columns.',
  );
}

export function readLayout(text: string, guesses: Guesses): Layout {
  const { lines, separator } = readLines(text, guesses);
  const blocks = findBlocks(lines, separator === 'space');
  if (blocks.length === 0) {
    throw new Unreadable(`No table was found: it takes at least ${FEWEST_ROWS} rows of numbers in two columns.`);
  }
  if (blocks.length > MOST_TABLES) throw new Unreadable(`The file holds more than ${MOST_TABLES} tables. Keep one.`);
  const block = chooseBlock(blocks, separator, guesses);
  const header = headerOf(block, separator);
  let { rows } = block;
  const width = highest(rows.map(reach));
  if (width > MOST_COLUMNS || width * rows.length > MOST_CELLS) {
    throw new Unreadable(`The table is too large: the limits are ${MOST_COLUMNS} columns and ${MOST_CELLS} cells.`);
  }
  if (separator === 'comma') refuseSplitNumbers(rows, header.names);
  if (separator === 'space') {
    // Between spaces an empty cell leaves no trace, so nothing says which columns a short row's numbers belong to.
    const usual = median(rows.map(reach));
    rows = rows.map((row) => (row.cells.length < usual ? { ...row, cells: [], numbers: [] } : row));
  }

  const mark = provenMark(rows.flatMap(({ numbers }) => numbers));
  const line = mark ? undefined : rows.find(({ numbers }) => numbers.some(readsTwoWays));
  const doubt = line && { line: line.number, cell: line.cells[line.numbers.findIndex(readsTwoWays)] };
  return { ...header, rows, separator, mark, doubt };
}

/** `isForced` reads every column by `mark`, even one whose own cells prove the other. */
export function sheetOf({ rows, names, titles }: Layout, mark: DecimalMark, isForced: boolean): Sheet {
  const columns: Column[] = [];
  const width = highest(rows.map(reach));
  for (let index = 0; index < width; index++) {
    const cells = rows.map(({ numbers }) => numbers[index]);
    if (cells.filter(Boolean).length < FEWEST_ROWS) continue;
    const own = isForced ? mark : (provenMark(cells) ?? mark);
    const name = names[index] ?? '';
    const unit = cells.find((cell) => cell?.unit)?.unit ?? '';
    const words = searchable(`${name.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')} ${unit}`).trim();
    columns.push({ index, name, words, values: cells.map((cell) => valueOf(cell, own)) });
  }
  return { columns, rows, titles };
}
