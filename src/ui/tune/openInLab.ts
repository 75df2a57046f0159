import { carryMeasurements } from '../../model/editing/carry';
import type { RememberedValues } from '../../model/editing/losses';
import { withOverrides, type Overrides } from '../../model/resolve';
import { describeProblems } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { useDocument } from '../../state/document';
import { dismissNotice, showNotice } from '../../state/page/notices';
import { useScreen } from '../../state/page/screen';
import { withCrankHeld } from '../lab/crank/holdCrank';

/** Makes a design the current one, as one undo step. Returns whether it could. */
export function takeDesign(document: ModelDocument, overrides: Overrides, remembered?: RememberedValues): boolean {
  const { edit, open, document: current } = useDocument.getState();
  const design = withOverrides(carryMeasurements(current, document), overrides);
  const isSameEngine = document.name === current.name;
  const taken = design.ok ? (isSameEngine ? edit(design.value, remembered) : open(design.value)) : design;
  if (taken.ok) dismissNotice('design');
  else showNotice({ topic: 'design', title: 'This design cannot be opened', text: describeProblems(taken.problems) });
  return taken.ok;
}

/** A point is a result at a held speed, from which a free crank would run away at once. */
export function openInLab(document: ModelDocument, overrides: Overrides): void {
  const held = withCrankHeld(document, useDocument.getState().remembered);
  if (takeDesign(held.document, overrides, held.remembered)) useScreen.getState().showScreen('lab');
}
