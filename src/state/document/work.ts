/** The user's work as plain values: a document, its model, and what the page keeps beside them. */
import { difference } from '../../io/link';
import type { Places } from '../../model/editing/layout';
import type { RememberedValues } from '../../model/editing/losses';
import type { Measurements } from '../../model/measurements';
import { restoreDraft, restoreWithModel } from '../../model/restore';
import { success, type Problem, type Result } from '../../model/result';
import type { Model, ModelDocument } from '../../model/types';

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
  remembered: RememberedValues;
  /** Changes when another example, file or link is opened, and stays through edits. */
  documentId: number;
  /** What the Build screen is working on, while it has faults. `document` is then the last one that had none. */
  draft: Draft | undefined;
  /** Where the network editor shows the nodes. No link or file holds them. */
  places: Places;
}

let lastDocumentId = 0;

export function newDocumentId(): number {
  return ++lastDocumentId;
}

/** Passes a document through the gate. Without an id it counts as newly opened. */
export function makeWork(
  input: unknown,
  remembered: RememberedValues = {},
  documentId: number = newDocumentId(),
  checked?: Measurements,
): Result<Work> {
  const restored = restoreWithModel(input, checked);
  return restored.ok ? success({ ...restored.value, remembered, documentId, draft: undefined, places: {} }) : restored;
}

/** The work with this as its document if it runs, or else as its draft. Only a wrong shape is refused. */
export function withRevision(work: Work, input: unknown): Result<Work> {
  const made = makeWork(input, work.remembered, work.documentId, work.document.measurements);
  if (made.ok) return success({ ...made.value, places: work.places });
  const document = restoreDraft(input);
  return document.ok ? success({ ...work, draft: { document: document.value, problems: made.problems } }) : document;
}

/** What the Build screen shows and edits. */
export function editedDocument({ document, draft }: Work): ModelDocument {
  return draft?.document ?? document;
}

export function isSame(a: object = {}, b: object = {}): boolean {
  return JSON.stringify(difference(a, b)) === '{}';
}

export function isSameStep(a: Work, b: Work): boolean {
  return a.document === b.document && a.draft === b.draft && a.places === b.places;
}

export function workOf({ document, model, remembered, documentId, draft, places }: Work): Work {
  return { document, model, remembered, documentId, draft, places };
}
