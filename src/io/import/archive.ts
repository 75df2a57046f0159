/** An .xlsx file is a zip archive, and a small one may inflate a thousandfold. */
import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { Unreadable } from './guesses';

/** Inflates to 16 MB at most. */
const SLICE_BYTES = 16_384;
const NOT_CELLS = /(?:^|\/)(?:media|embeddings|Pictures|Thumbnails)\//;

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let start = 0;
  for (const piece of pieces) {
    whole.set(piece, start);
    start += piece.length;
  }
  return whole;
}

/** The same archive without its pictures and with nothing compressed, so that the workbook's reader inflates nothing. */
export function inflated(archive: Uint8Array, mostBytes: number): Uint8Array {
  const refuseOver = (bytes: number): void => {
    if (bytes > mostBytes) {
      throw new Unreadable(
        `The workbook is too large: it inflates to over ${mostBytes / 1e6} MB. Export the wanted sheet as CSV.`,
      );
    }
  };
  const parts = new Map<string, Uint8Array>();
  let size = 0;
  const reader = new Unzip((file) => {
    if (NOT_CELLS.test(file.name) || file.name.endsWith('/')) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast): void => {
      if (error) throw error;
      pieces.push(piece);
      size += piece.length;
      if (isLast) parts.set(file.name, joined(pieces.splice(0)));
    };
    file.start();
  });
  reader.register(UnzipInflate);

  try {
    let declared = 0;
    unzipSync(archive, {
      filter({ name, originalSize }): boolean {
        if (!NOT_CELLS.test(name)) refuseOver((declared += originalSize));
        return false;
      },
    });
    // The directory may understate the sizes, so the bytes are counted too.
    for (let start = 0; start < archive.length; start += SLICE_BYTES) {
      reader.push(archive.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= archive.length);
      refuseOver(size);
    }
    return zipSync(Object.fromEntries(parts), { level: 0 });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable('The workbook is damaged or cut short. Save it again, or export the table as CSV.');
  }
}
