/** From a file's bytes to text, or to a workbook's sheets. */
import { failure, success, type Result } from '../../model/result';
import { decodeStart, decodeText, legacyEncoding } from '../text';
import { Unreadable } from './guesses';
import { IMPORT_FILE_BYTES, mostBytes, WORKBOOK_BYTES } from './limits';
import { hasForeignName } from './names';
import type { ImportKind } from './options';
import type { Worksheet } from './workbook';

export type TextSource = Uint8Array | string;
export type Source = TextSource | Worksheet[];

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of an .xls file, and the first record of one from before Excel 5. */
const OLD_WORKBOOKS = [
  [0xd0, 0xcf, 0x11, 0xe0],
  [0x09, 0x00, 0x04, 0x00],
  [0x09, 0x02, 0x06, 0x00],
  [0x09, 0x04, 0x06, 0x00],
];
/** What many instruments save under the name .xls. */
const MARKUP = /^\s*<[^]*<(?:table|(?:ss:)?workbook)\b/i;
const MARKUP_START = 50_000;

export function refuseLarger(source: TextSource, limit: number): void {
  if (source.length > limit) throw new Unreadable(`The file is too large: the limit is ${limit / 1e6} MB.`);
}

export function textOf(source: TextSource): string {
  refuseLarger(source, IMPORT_FILE_BYTES);
  const text = typeof source === 'string' ? source : decodeTable(source);
  if (text.trim() === '') throw new Unreadable('The file is empty.');
  const start = text.slice(0, 2000);
  if (start.startsWith('%PDF') || (start.match(/(?!\s)\p{Cc}/gu)?.length ?? 0) > 2 + start.length / 100) {
    throw new Unreadable(
      'This is not a text file. Export the table as CSV or text, or copy its cells from the spreadsheet.',
    );
  }
  return text;
}

/** A code page shows in the names of the columns. */
function decodeTable(bytes: Uint8Array): string {
  const encoding = legacyEncoding(bytes, ['shift_jis', 'gbk', 'windows-1251'], (text) =>
    hasForeignName(text.slice(0, 5000)),
  );
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeText(bytes);
}

/** What the workbook's reader takes, if the file is one. */
async function workbookIn(file: TextSource): Promise<TextSource | undefined> {
  if (typeof file === 'string') return MARKUP.test(file.slice(0, MARKUP_START)) ? file.trim() : undefined;
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => file[index] === byte);
  const isMarkup = MARKUP.test(decodeStart(file, MARKUP_START));
  if (!isMarkup && ![ZIP, ...OLD_WORKBOOKS].some(startsWith)) return undefined;
  refuseLarger(file, WORKBOOK_BYTES);
  if (isMarkup) return decodeText(file).trim();
  return startsWith(ZIP) ? (await import('./archive')).inflated(file, WORKBOOK_BYTES) : file;
}

/** A workbook as its sheets, and any other file as it is. */
export async function openSource(kind: ImportKind, file: TextSource): Promise<Result<Source>> {
  try {
    const workbook = await workbookIn(file);
    if (workbook) return success((await import('./workbook')).readWorkbook(workbook, WORKBOOK_BYTES));
    refuseLarger(file, mostBytes(kind));
    return success(file);
  } catch (error) {
    if (error instanceof Unreadable) return failure(error.message);
    throw error;
  }
}
