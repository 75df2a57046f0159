/** The student's name and worksheets, which stay in this browser until they are handed in or erased. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { listUpTo, textUpTo } from '../../io/teaching/exercise';
import { BLANK_WORKSHEET, WORKSHEET, WORKSHEET_LIMITS, type Worksheet } from '../../io/teaching/worksheet';
import { storageSlot } from '../persistence/storage';

const KEPT_WORKSHEETS = 200;
const LESSON_KEY = 'lesson:';

interface Worksheets {
  name: string;
  /** The one last written in comes last. */
  sheets: { key: string; worksheet: Worksheet }[];
}

const STORED = z.object({
  name: textUpTo(WORKSHEET_LIMITS.name),
  sheets: listUpTo(KEPT_WORKSHEETS, z.object({ key: textUpTo(100), worksheet: WORKSHEET })),
});

const slot = storageSlot<Worksheets>({
  area: 'localStorage',
  name: 'worksheets',
  version: 1,
  alsoAsGuest: true,
  restore: (data) => STORED.safeParse(data).data,
});

const stored = (): Worksheets => slot.read() ?? { name: '', sheets: [] };

export const useWorksheets = create<Worksheets>(stored);

// Following other tabs keeps this one from writing its older copy over their work.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (key?.endsWith('.worksheets')) useWorksheets.setState(stored());
});

function change(changes: Partial<Worksheets>): void {
  useWorksheets.setState(changes);
  slot.write(useWorksheets.getState());
}

export const lessonKey = (id: string): string => LESSON_KEY + id;

export function worksheetAt(key: string, { sheets }: Worksheets = useWorksheets.getState()): Worksheet {
  return sheets.find((sheet) => sheet.key === key)?.worksheet ?? BLANK_WORKSHEET;
}

export function useWorksheet(key: string): Worksheet {
  return useWorksheets((all) => worksheetAt(key, all));
}

export function writeInWorksheet(key: string, changes: Partial<Worksheet>): void {
  const others = useWorksheets.getState().sheets.filter((sheet) => sheet.key !== key);
  change({ sheets: [...others, { key, worksheet: { ...worksheetAt(key), ...changes } }].slice(-KEPT_WORKSHEETS) });
}

export function setStudentName(name: string): void {
  change({ name });
}

/** The name goes too, for the next student at a shared computer. */
function erase(isErased: (key: string) => boolean): void {
  change({ name: '', sheets: useWorksheets.getState().sheets.filter(({ key }) => !isErased(key)) });
}

export const eraseWorksheet = (key: string): void => erase((other) => other === key);
export const eraseLessonWorksheets = (): void => erase((key) => key.startsWith(LESSON_KEY));
