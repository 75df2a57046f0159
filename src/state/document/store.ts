/** The work on show, with its undo steps. */
import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { carryEdit } from '../../model/editing/carry';
import type { Places } from '../../model/editing/layout';
import type { RememberedValues } from '../../model/editing/losses';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { withoutMeasurements } from '../../model/measurements';
import { describeProblems, failure, success, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { isSame, isSameStep, makeWork, newDocumentId, withRevision, workOf, type Work } from './work';

const UNDO_STEPS = 200;

interface DocumentStore extends Work {
  isInGesture: boolean;
  /** A lesson's model stands in for the user's work, which waits with its undo steps. Nothing of it is stored. */
  isTemporary: boolean;
  /** Takes an edited document, or says why not and changes nothing. A draft gets the same edit. */
  edit(next: ModelDocument, remembered?: RememberedValues): Result<Work>;
  /** Takes an edit of the draft, or of the document if there is none. One with faults becomes the draft. */
  revise(next: ModelDocument, places?: Places): Result<Work>;
  /** Replaces the work with another document, as one undo step. */
  open(document: ModelDocument): Result<Work>;
  /** The same for stored work, which may have a draft. */
  resume(work: Work): void;
  /** All edits from here to `endGesture` make one undo step. */
  beginGesture(): void;
  endGesture(): void;
}

/** Says why an edit of the work on show may not be made, if it may not. */
type EditGuard = (next: ModelDocument, now: ModelDocument) => string | undefined;

let guard: EditGuard | undefined;

export function guardEdits(next: EditGuard): void {
  guard = next;
}

function defaultWork(): Work {
  const work = makeWork(DEFAULT_EXAMPLE.document);
  if (!work.ok) throw new Error(describeProblems(work.problems));
  return work.value;
}

export const useDocument = create<DocumentStore>()(
  temporal<DocumentStore, [], [], Work>(
    (set, get) => {
      function accept(work: Result<Work>): Result<Work> {
        if (!work.ok) return work;
        const [next, now] = [work.value, get()];
        const isSameDocument = isSame(next.document, now.document);
        if (isSameDocument && isSame(next.draft, now.draft) && isSame(next.places, now.places)) return work;
        const refusal = next.documentId === now.documentId ? guard?.(next.document, now.document) : undefined;
        if (refusal) return failure(refusal);
        // A model that stays the same object is not run again.
        const runsTheSame =
          next.documentId === now.documentId &&
          isSame(withoutMeasurements(next.document), withoutMeasurements(now.document));
        const kept = runsTheSame ? { model: now.model, document: isSameDocument ? now.document : next.document } : {};
        set({ ...next, ...kept });
        // A gesture's first edit has recorded the state before it; the rest need no step of their own.
        if (get().isInGesture) useDocument.temporal.getState().pause();
        return work;
      }
      return {
        ...defaultWork(),
        isInGesture: false,
        isTemporary: false,
        edit(next: ModelDocument, remembered: RememberedValues = get().remembered): Result<Work> {
          const { document, draft, places, documentId } = get();
          const made = makeWork(next, remembered, documentId, document.measurements);
          if (!made.ok) return made;
          const work = { ...made.value, draft, places };
          const carried = draft && withRevision(work, carryEdit(document, next, draft.document));
          return accept(carried?.ok ? carried : success(work));
        },
        revise: (next: ModelDocument, places: Places = get().places): Result<Work> =>
          accept(withRevision({ ...workOf(get()), places }, next)),
        resume(work: Work): void {
          get().endGesture();
          restoreOwnWork();
          accept(success({ ...work, documentId: newDocumentId() }));
        },
        open(document: ModelDocument): Result<Work> {
          get().endGesture();
          const work = makeWork(document);
          if (work.ok) restoreOwnWork();
          return accept(work);
        },
        beginGesture(): void {
          if (!get().isInGesture) set({ isInGesture: true });
        },
        endGesture(): void {
          if (!get().isInGesture) return;
          useDocument.temporal.getState().resume();
          set({ isInGesture: false });
        },
      };
    },
    { limit: UNDO_STEPS, partialize: workOf, equality: isSameStep },
  ),
);

let setAside: { work: Work; pastStates: Partial<Work>[]; futureStates: Partial<Work>[] } | undefined;

/** Shows another work until `restoreOwnWork`, with an undo history of its own. */
export function showTemporaryWork(work: Work): void {
  useDocument.getState().endGesture();
  const { pastStates, futureStates } = useDocument.temporal.getState();
  setAside ??= { work: workOf(useDocument.getState()), pastStates: [...pastStates], futureStates };
  useDocument.setState({ ...work, isTemporary: true });
  useDocument.temporal.getState().clear();
}

export function restoreOwnWork(): void {
  if (!setAside) return;
  const { work, pastStates, futureStates } = setAside;
  setAside = undefined;
  useDocument.getState().endGesture();
  useDocument.setState({ ...work, isTemporary: false });
  useDocument.temporal.setState({ pastStates, futureStates });
}

export function undo(): void {
  useDocument.getState().endGesture();
  useDocument.temporal.getState().undo();
}

export function redo(): void {
  useDocument.getState().endGesture();
  useDocument.temporal.getState().redo();
}

export function useCanUndo(): boolean {
  return useStore(useDocument.temporal, (history) => history.pastStates.length > 0);
}

export function useCanRedo(): boolean {
  return useStore(useDocument.temporal, (history) => history.futureStates.length > 0);
}

/** The undo steps, oldest first, and then the current work. */
export function workHistory(): Work[] {
  return [...(useDocument.temporal.getState().pastStates as Work[]), workOf(useDocument.getState())];
}

export function replaceHistory(works: Work[]): void {
  useDocument.setState(works[works.length - 1]);
  useDocument.temporal.setState({ pastStates: works.slice(0, -1), futureStates: [] });
}

/** Calls back after each finished change: a typed value, an undo, the end of a drag. */
export function onFinishedChange(listener: () => void): () => void {
  let reported = useDocument.getState();
  let isSubscribed = true;
  function report(): void {
    const state = useDocument.getState();
    if (!isSubscribed || state.isInGesture || state.isTemporary || isSameStep(state, reported)) return;
    reported = state;
    listener();
  }
  // The undo history is brought up to date only after the store has told its subscribers.
  const unsubscribe = useDocument.subscribe(() => queueMicrotask(report));
  return () => {
    isSubscribed = false;
    unsubscribe();
  };
}
