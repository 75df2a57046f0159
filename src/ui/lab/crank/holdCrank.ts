import { withValue } from '../../../model/edit';
import type { RememberedValues } from '../../../model/editing/losses';
import type { ModelDocument } from '../../../model/types';
import type { Work } from '../../../state/document';

export const CRANK = ['engine', 'crank'];

/** Holds the engine at its speed. The crank's values are remembered for when it is let go again. */
export function withCrankHeld(
  document: ModelDocument,
  remembered: RememberedValues,
): Pick<Work, 'document' | 'remembered'> {
  const crank = document.engine?.crank;
  return crank
    ? { document: withValue(document, CRANK, undefined), remembered: { ...remembered, crank } }
    : { document, remembered };
}
