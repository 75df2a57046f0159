/** The answers on show: those of the open engine, with whatever has been typed over them. */
import { carryMeasurements } from '../../../model/editing/carry';
import { create } from 'zustand';
import { FIRST_ANSWERS, type Answers } from '../../../model/form/answers';
import { restoreAnswers, withCamCard } from '../../../model/form/fill';
import { readAnswers } from '../../../model/form/reading/readAnswers';
import { isObject, member } from '../../../model/json';
import type { ModelDocument } from '../../../model/types';
import { isSame, useDocument } from '../../../state/document';
import { storageSlot, type StorageSlot } from '../../../state/persistence/storage';
import { showTab } from '../buildView';

interface FormView {
  answers: Answers;
  /** The open engine's own answers; none for a rig. */
  read?: Answers;
  /** The work that they were read from. */
  source?: { document: ModelDocument; documentId: number };
  /** Whether the form was started afresh, and so describes another engine than the open one. */
  isNew: boolean;
  /** The answers that were last typed, while something else has their place. */
  setAside?: Answers;
  isTyped: boolean;
}

/** What was open when the stored answers were typed. The first release stored none. */
interface Origin {
  read?: Answers;
  isNew: boolean;
}

function slots<T>(name: string, restore: (data: unknown) => T | undefined): StorageSlot<T>[] {
  return (['sessionStorage', 'localStorage'] as const).map((area) => storageSlot({ area, name, version: 1, restore }));
}

const asAnswers = (data: unknown): Answers | undefined => (isObject(data) ? restoreAnswers(data) : undefined);
const answerSlots = slots('form', asAnswers);
const originSlots = slots<Origin>('form origin', (data) => ({
  read: asAnswers(member(data, 'read')),
  isNew: member(data, 'isNew') === true,
}));

export const useFormView = create<FormView>(() => ({ answers: FIRST_ANSWERS, isNew: true, isTyped: false }));

function show(view: Partial<FormView>): void {
  useFormView.setState(view);
  const { answers, read, isNew, isTyped } = useFormView.getState();
  if (!isTyped) return;
  for (const slot of answerSlots) slot.write(answers);
  for (const slot of originSlots) slot.write({ read, isNew });
}

function openEngine(): Required<Pick<FormView, 'source'>> & Pick<FormView, 'read'> {
  const { document, documentId } = useDocument.getState();
  return { source: { document, documentId }, read: readAnswers(document) };
}

/** Shows answers that nobody typed, and keeps those that somebody did. */
function replaceAnswers(view: Partial<FormView>): void {
  const { answers, isTyped, setAside } = useFormView.getState();
  show({ ...view, isTyped: false, setAside: isTyped ? answers : setAside });
}

/** Makes in the answers the edit that the engine has had. */
function withEdit(answers: Answers, before: Answers, after: Answers): Answers {
  const [was, is] = [before, after].map((read) =>
    read.camCard === answers.camCard ? read : withCamCard(read, answers.camCard),
  );
  const edited = (Object.keys({ ...was, ...is }) as (keyof Answers)[]).filter((key) => was[key] !== is[key]);
  return { ...answers, ...Object.fromEntries(edited.map((key) => [key, is[key]])) };
}

/** Catches up with the open engine. Reading it takes a while, so only a form that is on show does this. */
export function followEngine(): void {
  const { answers, read, source, isNew, isTyped } = useFormView.getState();
  const { document, documentId } = useDocument.getState();
  if (source?.document === document && source.documentId === documentId) return;
  const open = openEngine();
  const isOpened = source?.documentId !== documentId;
  if (!open.read) show({ ...open, isNew: true });
  else if (isOpened || (!isNew && !isTyped)) replaceAnswers({ ...open, answers: open.read, isNew: false });
  else show({ ...open, answers: isNew || !read ? answers : withEdit(answers, read, open.read) });
}

export function setAnswers(answers: Answers): void {
  show({ answers, isTyped: true });
  showTab('form');
}

export function clearForm(): void {
  replaceAnswers({ answers: FIRST_ANSWERS, isNew: true });
}

export function showOpenEngine(): void {
  const { read } = useFormView.getState();
  if (read) replaceAnswers({ answers: read, isNew: false });
}

/** They change places with any that have been typed since. */
export function bringAnswersBack(): void {
  const { answers, isTyped, setAside } = useFormView.getState();
  if (setAside) show({ answers: setAside, isTyped: true, isNew: true, setAside: isTyped ? answers : undefined });
}

/** Opens the engine of the answers on show, which stay as they were typed. */
export function openBuilt(document: ModelDocument): void {
  const { open, document: replaced } = useDocument.getState();
  open(carryMeasurements(replaced, document));
  show({ ...openEngine(), isNew: false });
}

/** Stored answers are shown if the engine that was open beside them still is. Otherwise they can be brought back. */
export function loadAnswers(startingDocumentId: number): void {
  const open = openEngine();
  const stored = answerSlots.map((slot) => slot.read());
  const area = stored.findIndex((answers) => answers !== undefined);
  const [answers, origin] = [stored[area], originSlots[area]?.read()];
  const belongs = origin ? isSame(origin.read, open.read) : open.source.documentId === startingDocumentId;
  if (answers && (belongs || !open.read)) {
    useFormView.setState({ ...open, answers, isTyped: true, isNew: !open.read || (origin?.isNew ?? true) });
  } else {
    useFormView.setState({ ...open, answers: open.read ?? FIRST_ANSWERS, isNew: !open.read, setAside: answers });
  }
}
