import { create } from 'zustand';
import { restoreExercise, storedExercise, type Exercise } from '../../io/teaching/exercise';
import { member } from '../../model/json';
import { withoutMeasurements } from '../../model/measurements';
import { restoreDocument } from '../../model/restore';
import type { ModelDocument } from '../../model/types';
import { isSame, useDocument } from '../document';
import { registerLinkExtra } from '../link/linkExtras';
import { isOwnEntry } from '../link/ownEntry';
import { showNotice } from '../page/notices';
import { storageSlot } from '../persistence/storage';

export type { Focus } from '../../io/teaching/exercise';

/** What the teacher chose; or the whole Lab, with the withheld values fixed; or that, with them set free for a while. */
const MODES = ['focused', 'full', 'unlocked'] as const;
export type Mode = (typeof MODES)[number];

export interface OpenExercise {
  exercise: Exercise;
  /** The model as the teacher gave it. */
  given: ModelDocument;
  mode: Mode;
}

/** An exercise belongs to one work: opening another puts it away, and undo brings it back. */
export const useExerciseStore = create<{ open?: OpenExercise; documentId?: number }>(() => ({}));

/** The model on show becomes the given one. */
export function setExercise(exercise: Exercise | undefined): void {
  const { document, documentId } = useDocument.getState();
  const open = exercise && { exercise, given: withoutMeasurements(document), mode: MODES[0] };
  useExerciseStore.setState({ open, documentId });
}

export function setMode(mode: Mode): void {
  useExerciseStore.setState(({ open }) => ({ open: open && { ...open, mode } }));
}

export function openExercise(): OpenExercise | undefined {
  const { open, documentId } = useExerciseStore.getState();
  return documentId === useDocument.getState().documentId ? open : undefined;
}

export function useOpenExercise(): OpenExercise | undefined {
  const current = useDocument((state) => state.documentId);
  return useExerciseStore(({ open, documentId }) => (documentId === current ? open : undefined));
}

export function useIsWithheld(controlId: string): boolean {
  const open = useOpenExercise();
  return open !== undefined && open.mode !== 'unlocked' && !open.exercise.controls.includes(controlId);
}

function restoreOpenExercise(data: unknown): OpenExercise | null | undefined {
  if (data === null) return null;
  const exercise = restoreExercise(member(data, 'exercise'));
  const given = restoreDocument(member(data, 'given'));
  const mode = MODES.find((known) => known === member(data, 'mode'));
  return exercise && given.ok && mode ? { exercise, given: given.value, mode } : undefined;
}

/** A link holds the exercise. The address has the student's edits, so the tab keeps the given model for a reload. */
export function linkExercises(): void {
  const slot = storageSlot({ area: 'sessionStorage', name: 'exercise', version: 1, restore: restoreOpenExercise });
  let beforeReload = isOwnEntry() ? slot.read() : undefined;
  queueMicrotask(() => (beforeReload = undefined));
  useExerciseStore.subscribe(({ open }, before) => open !== before.open && slot.write(open ?? null));

  registerLinkExtra('exercise', {
    write(): Exercise | undefined {
      const open = openExercise();
      return open && storedExercise(open.exercise);
    },
    read(value: unknown): void {
      const exercise = restoreExercise(value);
      setExercise(exercise);
      if (exercise && beforeReload && isSame(storedExercise(beforeReload.exercise), storedExercise(exercise))) {
        useExerciseStore.setState({ open: { ...beforeReload, exercise } });
      }
      if (exercise || value === undefined) return;
      const text = 'The model is open, with all its controls and charts.';
      showNotice({ topic: 'exercise', title: 'The exercise in this link could not be read', text });
    },
  });
}
