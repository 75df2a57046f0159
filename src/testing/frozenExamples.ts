/** The released examples, for tests of the plainer physics that they name: fuel without mass, and no rings or ports. */
import { FROZEN } from '../io/link/frozen';
import { resolved } from '../model/rigs';
import type { Model, ModelDocument } from '../model/types';

export function frozenDocument(name: string): ModelDocument {
  return FROZEN.get(name) as ModelDocument;
}

export function frozenExample(name: string, overrides?: Parameters<typeof resolved>[1]): Model {
  return resolved(frozenDocument(name), overrides);
}
