/** Turns a workbook's sheets into text with tabs. This module and its library load only when one is opened. */
import { read, type CellObject, type WorkBook } from '@e965/xlsx';
import { Unreadable } from './guesses';

export interface Worksheet {
  name: string;
  /** Counted from 1, among the empty sheets too. */
  number: number;
  text: string;
}

const LONGEST_CELL = 300;

function cellText({ t: type, v: value }: CellObject): string {
  if (type === 'e') return '#N/A';
  // A date is stored as a number, and is no measurement.
  if (value instanceof Date) return value.toJSON() ?? '';
  // Fifteen figures are all that a spreadsheet shows.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return String(value ?? '')
    .slice(0, LONGEST_CELL)
    .replace(/\s+/g, ' ')
    .trim();
}

function parse(file: Uint8Array | string): WorkBook {
  const type = typeof file === 'string' ? 'string' : 'array';
  try {
    return read(file, {
      type,
      dense: true,
      raw: true,
      cellDates: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (error) {
    throw new Unreadable(
      /password|encrypt/i.test(String(error))
        ? 'The workbook has a password. Save a copy without one.'
        : 'This file is damaged, or is no workbook. Save it again as .xlsx, or export the table as CSV.',
    );
  }
}

/** The sheets that hold anything. A row keeps its number as a line. */
export function readWorkbook(file: Uint8Array | string, mostLetters: number): Worksheet[] {
  const book = parse(file);
  let letters = 0;
  const lineOf = (row: (CellObject | undefined)[] = []): string => {
    const line = row.map((cell) => (cell ? cellText(cell) : '')).join('\t');
    letters += line.length + 1;
    if (letters > mostLetters)
      throw new Unreadable(`The workbook is too large: its cells take over ${mostLetters / 1e6} MB.`);
    return line;
  };
  return book.SheetNames.map((name, index) => ({
    name,
    number: index + 1,
    text: Array.from(book.Sheets[name]?.['!data'] ?? [], lineOf).join('\n'),
  })).filter(({ text }) => /\S/.test(text));
}
