import type { ImportKind } from './options';

/** A table as text. */
export const IMPORT_FILE_BYTES = 8_000_000;
/** A pressure record as text. */
const RECORD_BYTES = 200_000_000;
/** A workbook, as stored and once inflated. */
export const WORKBOOK_BYTES = 100_000_000;

/** Of a text file. */
export function mostBytes(kind: ImportKind): number {
  return kind === 'pressure' ? RECORD_BYTES : IMPORT_FILE_BYTES;
}

/** Callers need not load more than one byte past it. */
export function mostFileBytes(kind: ImportKind): number {
  return Math.max(mostBytes(kind), WORKBOOK_BYTES);
}
