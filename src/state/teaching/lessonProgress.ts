import { create } from 'zustand';
import { isObject } from '../../model/json';
import { storageSlot } from '../persistence/storage';

export interface LessonProgress {
  /** The index of the option chosen. */
  prediction?: number;
  isDone?: boolean;
}

/** By lesson id. Entries of lessons that this release lacks are kept. */
type Progress = Record<string, LessonProgress | undefined>;

function isLessonProgress(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { prediction = 0, isDone = false } = value;
  return Number.isInteger(prediction) && typeof isDone === 'boolean';
}

export function restoreProgress(data: unknown): Progress | undefined {
  return isObject(data) && Object.values(data).every(isLessonProgress) ? (data as Progress) : undefined;
}

const slot = storageSlot({
  area: 'localStorage',
  name: 'progress',
  version: 1,
  alsoAsGuest: true,
  restore: restoreProgress,
});

export const useProgress = create<Progress>(() => slot.read() ?? {});

// Following other tabs keeps this one from writing its older copy over their progress.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (key?.endsWith('.progress')) useProgress.setState(slot.read() ?? {}, true);
});

export function recordProgress(id: string, change: LessonProgress): void {
  useProgress.setState((progress) => ({ [id]: { ...progress[id], ...change } }));
  slot.write(useProgress.getState());
}

export function resetProgress(): void {
  useProgress.setState({}, true);
  slot.write({});
}
