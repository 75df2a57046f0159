import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { difference } from '../../io/link';
import { carryEdit } from '../../model/editing/carry';
import type { Places } from '../../model/editing/layout';
import type { ParkedValues } from '../../model/editing/losses';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { resolveModel } from '../../model/resolve';
import { restoreDocument, restoreDraft } from '../../model/restore';
import { describeProblems, success, type Problem, type Result } from '../../model/result';
import type { Model, ModelDocument } from '../../model/types';

const UNDO_STEPS = 200;

/** A half-built document, and why it cannot run. */
export interface Draft {
  document: ModelDocument;
  problems: Problem[];
}

/** What one undo step holds. */
export interface Work {
  document: ModelDocument;
  /** The document with its knobs and schedules resolved. Always valid. */
  model: Model;
  parked: ParkedValues;
  /** Changes when another example, file or link is opened, and stays through edits. */
  lineage: number;
  /** What the Build screen is working on, while it has faults. `document` is then the last one that had none. */
  draft: Draft | undefined;
  /** Where the network editor shows the nodes. No link or file holds them. */
  places: Places;
}

interface DocumentStore extends Work {
  isInGesture: boolean;
  /** A lesson's model stands in for the user's work, which waits with its undo steps. Nothing of it is stored. */
  isOnLoan: boolean;
  /** Takes an edited document, or says why not and changes nothing. A draft gets the same edit. */
  edit(next: ModelDocument, parked?: ParkedValues): Result<Work>;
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

let lastLineage = 0;

/** Passes a document through the gate. Without a lineage it starts a new one. */
export function makeWork(input: unknown, parked: ParkedValues = {}, lineage: number = ++lastLineage): Result<Work> {
  const document = restoreDocument(input);
  if (!document.ok) return document;
  const model = resolveModel(document.value);
  if (!model.ok) return model;
  return {
    ok: true,
    value: { document: document.value, model: model.value, parked, lineage, draft: undefined, places: {} },
  };
}

/** The work with this as its document if it runs, or else as its draft. Only a wrong shape is refused. */
export function withRevision(work: Work, input: unknown): Result<Work> {
  const made = makeWork(input, work.parked, work.lineage);
  if (made.ok) return success({ ...made.value, places: work.places });
  const document = restoreDraft(input);
  return document.ok ? success({ ...work, draft: { document: document.value, problems: made.problems } }) : document;
}

/** What the Build screen shows and edits. */
export function editedDocument({ document, draft }: Work): ModelDocument {
  return draft?.document ?? document;
}

function defaultWork(): Work {
  const work = makeWork(DEFAULT_EXAMPLE.document);
  if (!work.ok) throw new Error(describeProblems(work.problems));
  return work.value;
}

export function isSame(a: object = {}, b: object = {}): boolean {
  return JSON.stringify(difference(a, b)) === '{}';
}

function isSameStep(a: Work, b: Work): boolean {
  return a.document === b.document && a.draft === b.draft && a.places === b.places;
}

function workOf({ document, model, parked, lineage, draft, places }: Work): Work {
  return { document, model, parked, lineage, draft, places };
}

export const useDocument = create<DocumentStore>()(
  temporal<DocumentStore, [], [], Work>(
    (set, get) => {
      function accept(work: Result<Work>): Result<Work> {
        if (!work.ok) return work;
        const [next, now] = [work.value, get()];
        const runsTheSame = isSame(next.document, now.document);
        if (runsTheSame && isSame(next.draft, now.draft) && isSame(next.places, now.places)) return work;
        // A model that stays the same object is not run again.
        const kept = runsTheSame && next.lineage === now.lineage ? { document: now.document, model: now.model } : {};
        set({ ...next, ...kept });
        // A gesture's first edit has recorded the state before it; the rest need no step of their own.
        if (get().isInGesture) useDocument.temporal.getState().pause();
        return work;
      }
      return {
        ...defaultWork(),
        isInGesture: false,
        isOnLoan: false,
        edit(next: ModelDocument, parked: ParkedValues = get().parked): Result<Work> {
          const { document, draft, places, lineage } = get();
          const made = makeWork(next, parked, lineage);
          if (!made.ok) return made;
          const work = { ...made.value, draft, places };
          const carried = draft && withRevision(work, carryEdit(document, next, draft.document));
          return accept(carried?.ok ? carried : success(work));
        },
        revise: (next: ModelDocument, places: Places = get().places): Result<Work> =>
          accept(withRevision({ ...workOf(get()), places }, next)),
        resume(work: Work): void {
          get().endGesture();
          returnDocument();
          accept(success({ ...work, lineage: ++lastLineage }));
        },
        open(document: ModelDocument): Result<Work> {
          get().endGesture();
          const work = makeWork(document);
          if (work.ok) returnDocument();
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

/** Shows another work until `returnDocument`, with an undo history of its own. */
export function borrowDocument(work: Work): void {
  useDocument.getState().endGesture();
  const { pastStates, futureStates } = useDocument.temporal.getState();
  setAside ??= { work: workOf(useDocument.getState()), pastStates: [...pastStates], futureStates };
  useDocument.setState({ ...work, isOnLoan: true });
  useDocument.temporal.getState().clear();
}

export function returnDocument(): void {
  if (!setAside) return;
  const { work, pastStates, futureStates } = setAside;
  setAside = undefined;
  useDocument.getState().endGesture();
  useDocument.setState({ ...work, isOnLoan: false });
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
    if (!isSubscribed || state.isInGesture || state.isOnLoan || isSameStep(state, reported)) return;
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
