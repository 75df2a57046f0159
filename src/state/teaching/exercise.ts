import { create } from 'zustand';
import { member } from '../../model/json';
import { useDocument } from '../document';
import { registerLinkExtra } from '../link/linkExtras';
import { showNotice } from '../page/notices';

export const NOTE_LENGTH = 2000;
const MOST_IDS = 1000;

/** The ids of the controls and charts on show. Those that the model or this release lacks are passed over. */
export interface Focus {
  controls: string[];
  charts: string[];
}

export interface Exercise extends Focus {
  note: string;
}

/** An exercise belongs to one work: opening another puts it away, and undo brings it back. */
export const useExerciseStore = create<{ exercise?: Exercise; documentId?: number }>(() => ({}));

export function setExercise(exercise: Exercise | undefined): void {
  useExerciseStore.setState({ exercise, documentId: useDocument.getState().documentId });
}

export function useExercise(): Exercise | undefined {
  const current = useDocument((state) => state.documentId);
  return useExerciseStore(({ exercise, documentId }) => (documentId === current ? exercise : undefined));
}

function isIdList(value: unknown): value is string[] {
  return Array.isArray(value) && value.length <= MOST_IDS && value.every((id) => typeof id === 'string');
}

export function restoreExercise(value: unknown): Exercise | undefined {
  const [note, controls, charts] = ['note', 'controls', 'charts'].map((key) => member(value, key));
  const isSound = typeof note === 'string' && note.length <= NOTE_LENGTH && isIdList(controls) && isIdList(charts);
  return isSound ? { note, controls, charts } : undefined;
}

export function linkExercises(): void {
  registerLinkExtra('exercise', {
    write(): Exercise | undefined {
      const { exercise, documentId } = useExerciseStore.getState();
      return documentId === useDocument.getState().documentId ? exercise : undefined;
    },
    read(value: unknown): void {
      const exercise = restoreExercise(value);
      setExercise(exercise);
      if (exercise || value === undefined) return;
      const text = 'The model is open, with all its controls and charts.';
      showNotice({ topic: 'exercise', title: 'The exercise in this link could not be read', text });
    },
  });
}
