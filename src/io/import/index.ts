/** Reads measurements as people save them. The page and the command line both come through `readImport`. */
import type { DecimalMark } from '../../model/numberText';
import { quote } from '../../model/result';
import { decodeText } from '../text';
import { readCam, type CamData } from './cam';
import { readDyno, type DynoData } from './dyno';
import { readFlow, type FlowData } from './flow';
import { Guesses, Unreadable, type Guess } from './guesses';
import type { ImportKind, ImportOptions } from './options';
import { readPressure, type PressureData } from './pressure';
import { DECIMAL_CHOICES, readLayout, sheetOf, type Layout, type Sheet } from './table/sheet';

/** Callers need not load more than one byte past it. */
export const IMPORT_FILE_BYTES = 8_000_000;

export interface ImportData {
  cam: CamData;
  flow: FlowData;
  dyno: DynoData;
  pressure: PressureData;
}

/** A reading that stops still lists the guesses made so far, since one of them may be the cause. */
export type Reading<K extends ImportKind = ImportKind> = { guesses: Guess[]; notes: string[] } & (
  { ok: true; data: ImportData[K] } | { ok: false; message: string; question?: Guess }
);

const READERS: { [K in ImportKind]: (sheet: Sheet, guesses: Guesses, defaults: ImportOptions) => ImportData[K] } = {
  cam: readCam,
  flow: readFlow,
  dyno: readDyno,
  pressure: readPressure,
};

export function textOf(source: Uint8Array | string): string {
  if (source.length > IMPORT_FILE_BYTES)
    throw new Unreadable(`The file is too large: the limit is ${IMPORT_FILE_BYTES / 1e6} MB.`);
  const text = typeof source === 'string' ? source : decodeText(source);
  if (text.trim() === '') throw new Unreadable('The file is empty.');
  const start = text.slice(0, 2000);
  if (start.startsWith('%PDF') || (start.match(/(?!\s)\p{Cc}/gu)?.length ?? 0) > 2 + start.length / 100) {
    throw new Unreadable(
      'This is not a text file. Export the table as CSV or text, or copy its cells from the spreadsheet.',
    );
  }
  return text;
}

function stopped(error: unknown, { made, notes }: Guesses): Reading<never> {
  if (!(error instanceof Unreadable)) throw error;
  return { ok: false, message: error.message, question: error.question, guesses: made, notes };
}

/** Where no cell proves the decimal mark, the file is read both ways, and only sense can choose. */
function underEitherMark<K extends ImportKind>(
  layout: Layout,
  read: (mark: DecimalMark) => Reading<K>,
  guesses: Guesses,
): Reading<K> {
  const { doubt, mark = 'point', separator } = layout;
  if (!doubt) return read(mark);
  const written = doubt.cell.includes(',') ? 'comma' : 'point';
  const asDecimal = read(written);
  // Only where commas are decimal marks, and semicolons separate, does a point group thousands.
  if (asDecimal.ok && written === 'point' && separator !== 'semicolon') return asDecimal;
  const asThousands = read(written === 'comma' ? 'point' : 'comma');
  if (!asThousands.ok) return asDecimal;
  if (!asDecimal.ok) return asDecimal.question ? asDecimal : asThousands;
  if (JSON.stringify(asDecimal.data.rows) === JSON.stringify(asThousands.data.rows)) return asDecimal;
  return guesses.ask(
    'decimal',
    `In ${quote(doubt.cell)} on line ${doubt.line}, the ${written} may mark decimals or thousands. Which is the decimal mark?`,
    DECIMAL_CHOICES,
  );
}

/** `options` are the user's decisions. `defaults` are the model's values, for what the file does not say. */
export function readImport<K extends ImportKind>(
  kind: K,
  source: Uint8Array | string,
  options: ImportOptions = {},
  defaults: ImportOptions = {},
): Reading<K> {
  const first = new Guesses(options);
  try {
    const layout = readLayout(textOf(source), first);
    const given = first.given('decimal', DECIMAL_CHOICES) as DecimalMark | undefined;
    const read = (mark: DecimalMark): Reading<K> => {
      const guesses = new Guesses(options);
      guesses.made.push(...first.made);
      guesses.choose('decimal', DECIMAL_CHOICES, () => [mark, `The decimal mark is a ${mark}.`]);
      try {
        const data = READERS[kind](sheetOf(layout, mark, given !== undefined), guesses, defaults);
        return { ok: true, data, guesses: guesses.made, notes: guesses.notes };
      } catch (error) {
        return stopped(error, guesses);
      }
    };
    return given ? read(given) : underEitherMark(layout, read, first);
  } catch (error) {
    return stopped(error, first);
  }
}
