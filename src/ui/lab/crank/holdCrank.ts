import { withValue } from '../../../model/edit';
import type { ParkedValues } from '../../../model/editing/losses';
import type { ModelDocument } from '../../../model/types';
import type { Work } from '../../../state/document';

export const CRANK = ['engine', 'crank'];

/** Holds the engine at its speed. The crank's values are parked for when it is let go again. */
export function withCrankHeld(document: ModelDocument, parked: ParkedValues): Pick<Work, 'document' | 'parked'> {
  const crank = document.engine?.crank;
  return crank
    ? { document: withValue(document, CRANK, undefined), parked: { ...parked, crank } }
    : { document, parked };
}
