import { describeProblems } from '../../../model/result';
import type { ModelDocument } from '../../../model/types';
import { useDocument } from '../../../state/document';
import { showNotice } from '../../../state/page/notices';

/** Applies a change to the current document. If it is refused, tells the user why and returns false. */
export function editDocument(change: (document: ModelDocument) => ModelDocument): boolean {
  const { document, edit } = useDocument.getState();
  const result = edit(change(document));
  if (!result.ok)
    showNotice({ topic: 'drawing', title: 'That change was not made', text: describeProblems(result.problems) });
  return result.ok;
}
