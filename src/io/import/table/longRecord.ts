/**
 * Reads a record that is too long to keep as lines of cells. Its first lines show the layout, and the rest goes
 * straight into arrays, at eight bytes a number.
 */
import { valueOf, type DecimalMark } from '../../../model/numberText';
import { quote } from '../../../model/result';
import { decodeStart, textPieces } from '../../text';
import { counted, Unreadable } from '../guesses';
import { median } from '../series';
import { MISSING, readCell } from './cells';
import { COMMENT, LONGEST_LINE, MOST_LINES, SEPARATORS, splitCells, type Separator } from './lines';
import type { Layout } from './sheet';

const HEAD = { bytes: 1_000_000, lines: 10_000 };
const PIECE_BYTES = 1 << 20;
const MOST_NUMBERS = 6e7;

export interface LongRecord {
  /** By the column's index. */
  columns: Float64Array[];
  notes: string[];
}

export function hasTooManyLines(source: Uint8Array | string): boolean {
  const ends = { '\n': 0, '\r': 0 };
  for (const [text] of textPieces(source, PIECE_BYTES))
    for (const end of ['\n', '\r'] as const) ends[end] += text.split(end).length - 1;
  return Math.max(ends['\n'], ends['\r']) >= MOST_LINES;
}

/** The first lines, whole. */
export function headOf(source: Uint8Array | string): string {
  const text = typeof source === 'string' ? source.slice(0, HEAD.bytes) : decodeStart(source, HEAD.bytes);
  const lines = text.split(/\r\n?|\n/, HEAD.lines);
  return (lines.length > 1 ? lines.slice(0, -1) : lines).join('\n');
}

/** `Number` is many times faster than `readCell`, and agrees with it on plain digits. */
function numberIn(cell: string | undefined, mark: DecimalMark): number {
  if (!cell) return NaN;
  const plain = mark === 'point' ? Number(cell) : cell.includes('.') ? NaN : Number(cell.replace(',', '.'));
  if (Math.abs(plain) < MISSING && (plain !== 0 || cell.includes('0'))) return plain;
  return valueOf(readCell(cell.trim()), mark);
}

function cellsOf(line: string, separator: Separator): string[] {
  if (line.includes('"') || (separator === 'space' && /[a-df-z]/i.test(line))) return splitCells(line, separator);
  return separator === 'space' ? line.trim().split(/\s+/) : line.split(SEPARATORS[separator]);
}

function* linesOf(source: Uint8Array | string, onProgress: (share: number) => void): Generator<string[]> {
  let rest = '';
  for (const [piece, share] of textPieces(source, PIECE_BYTES)) {
    // A carriage return at the end may be half of a line end.
    const lines = (rest + piece).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) throw new Unreadable('A line is too long to be a row of a table.');
    yield lines;
    onProgress(share);
  }
  yield [rest];
}

export function readLongRecord(
  source: Uint8Array | string,
  { rows, separator, isLast }: Layout,
  mark: DecimalMark,
  onProgress: (share: number) => void,
): LongRecord {
  if (!isLast || rows[0].number === rows[1].number) {
    throw new Unreadable(
      'A record this long must be one table that runs down the page. Save the wanted table by itself.',
    );
  }
  const width = median(rows.map(({ cells }) => cells.length));
  const fewest = Math.min(2, median(rows.map(({ count }) => count)));
  const blocks: Float64Array[] = [];
  const skipped = { count: 0, first: '' };
  let [number, total] = [0, 0];
  for (const lines of linesOf(source, onProgress)) {
    if ((total + lines.length) * width > MOST_NUMBERS)
      throw new Unreadable(`The record is too large: the limit is ${MOST_NUMBERS / 1e6} million cells.`);
    const block = new Float64Array(lines.length * width);
    let end = 0;
    for (const line of lines) {
      if (++number < rows[0].number) continue;
      const cells = cellsOf(line, separator);
      let count = 0;
      for (let index = 0; index < width; index++) {
        block[end + index] = numberIn(cells[index], mark);
        if (!Number.isNaN(block[end + index])) count++;
      }
      // Between spaces, nothing says which columns a short row's numbers belong to.
      const isRow = count >= fewest && (separator !== 'space' || cells.length >= width);
      if (isRow && (count === width || !COMMENT.test(line))) end += width;
      else if (/[\p{L}\d]/u.test(line) && skipped.count++ === 0)
        skipped.first = `line ${number} has ${quote(line.trim())}`;
    }
    blocks.push(block.subarray(0, end));
    total += end / width;
  }

  const columns = Array.from({ length: width }, () => new Float64Array(total));
  let row = 0;
  for (const block of blocks)
    for (let start = 0; start < block.length; start += width, row++)
      for (let index = 0; index < width; index++) columns[index][row] = block[start + index];
  const notes =
    skipped.count > 0 ? [`Passed over ${counted(skipped.count, 'line')} among the rows: ${skipped.first}.`] : [];
  return { columns, notes };
}
