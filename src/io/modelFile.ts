import { isObject, member } from '../model/json';
import { LIMITS } from '../model/limits';
import { restoreDocument } from '../model/restore';
import { failure, type Result } from '../model/result';
import type { ModelDocument } from '../model/types';
import { parseJson } from './json';
import { decodeText, legacyEncoding, WIDE_ENCODINGS } from './text';

/** Room for the largest document, indented and in UTF-16. Readers need not load more than one byte past it. */
export const MODEL_FILE_BYTES = 8 * LIMITS.documentBytes;

export function readJsonFile(bytes: Uint8Array): Result<unknown> {
  if (bytes.length > MODEL_FILE_BYTES) {
    return failure(`The file is too large: a model's limit is ${LIMITS.documentBytes / 1e6} MB.`);
  }
  const text = decodeText(bytes);
  if (text.trim() === '') return failure('The file is empty.');
  const json = parseJson(text);
  if (json.ok) return json;
  const encodings = Object.keys(WIDE_ENCODINGS) as (keyof typeof WIDE_ENCODINGS)[];
  // Japanese text has no use for half-width kana, which is what Chinese looks like in Shift-JIS.
  const encoding = legacyEncoding(bytes, encodings, (other) => !/[｡-ﾟ]{2}/.test(other) && parseJson(other).ok);
  return encoding
    ? failure(`The file is not in Unicode: its encoding seems to be ${WIDE_ENCODINGS[encoding]}. Save it as UTF-8.`)
    : json;
}

/** A model by itself, or under `model`, as `build --json` prints it. */
export function restoreModel(stored: unknown): Result<ModelDocument> {
  const wrapped = member(stored, 'format') === undefined ? member(stored, 'model') : undefined;
  return restoreDocument(isObject(wrapped) ? wrapped : stored);
}

export function readModelFile(bytes: Uint8Array): Result<ModelDocument> {
  const json = readJsonFile(bytes);
  return json.ok ? restoreModel(json.value) : json;
}

/** Indented JSON with one table row a line. */
export function writeModelFile(document: ModelDocument): string {
  const rows = /\[\n +([^\n{[]+),\n +([^\n{[]+)\n +\]/g;
  return `${JSON.stringify(document, null, 2).replace(rows, '[$1, $2]')}\n`;
}
