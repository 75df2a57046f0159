import { decodeLink, isShareLink, type LinkContent } from '../io/link';
import { readModelFile, restoreModel } from '../io/modelFile';
import { ALL_EXAMPLES, findExample } from '../model/examples';
import { describeValue, isObject } from '../model/json';
import { quote } from '../model/result';
import type { ModelDocument } from '../model/types';
import { accepted, InputError } from './errors';
import { plainCopy } from './plainCopy';

/** An example's id, a share link, a model file's text or bytes, a model, or what `build` returns. */
export type ModelSource = string | object;

export const EXAMPLE_LIST = `The examples are ${ALL_EXAMPLES.map(({ id }) => id).join(', ')}.`;

/** A damaged link counts too, so that it is refused as a link. */
export function looksLikeLink(text: string): boolean {
  return isShareLink(text) || /^\w+:\/\/|#/.test(text);
}

function read(source: ModelSource): LinkContent {
  if (source instanceof Uint8Array) return { document: accepted(readModelFile(source)) };
  if (isObject(source)) return { document: accepted(restoreModel(source)) };
  if (typeof source !== 'string') {
    throw new InputError(`Give an example's id, a link, JSON text or a model, not ${describeValue(source)}.`);
  }
  if (/^\s*[{[]/.test(source)) return read(new TextEncoder().encode(source));
  const example = findExample(source);
  if (example) return { document: example.document };
  if (looksLikeLink(source)) return accepted(decodeLink(source));
  const hint = /[./\\]/.test(source) ? 'To open a file, read it and pass its contents. ' : '';
  throw new InputError(`There is no example named ${quote(source)}. ${hint}${EXAMPLE_LIST}`);
}

/** The model, with whatever else its link carries. */
export function loadWithExtras(source: ModelSource): LinkContent {
  return plainCopy(read(source));
}

/**
 * Checks a model and returns a copy that is yours to edit. A link is decoded on the spot and never fetched.
 * @throws InputError
 */
export function load(source: ModelSource): ModelDocument {
  return loadWithExtras(source).document;
}
