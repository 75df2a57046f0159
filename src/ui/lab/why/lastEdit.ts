import { create } from 'zustand';
import type { ModelDocument } from '../../../model/types';
import { useDocument } from '../../../state/document';

/** The design before the last edit, drag or undo. One that was just opened has none. */
export const useLastEdit = create<{ before?: { document: ModelDocument; rpm: number } }>(() => ({}));

export function rememberLastEdit(): void {
  let hasGestureEdited = false;
  useDocument.subscribe((now, { document, model, documentId }) => {
    if (!now.isInGesture) hasGestureEdited = false;
    if (now.documentId !== documentId) return useLastEdit.setState({ before: undefined });
    if (now.model === model || hasGestureEdited) return;
    hasGestureEdited = now.isInGesture;
    useLastEdit.setState({ before: model.engine && { document, rpm: model.engine.rpm } });
  });
}
