/** What the teacher has dropped on the class page. The tab keeps it for a reload, and nothing outlives the tab. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { CLASS_LIMITS, entriesInFile, faultyEntry, readEntry, type Entry } from '../../io/teaching/collect';
import { listUpTo, textUpTo } from '../../io/teaching/exercise';
import { describeProblems } from '../../model/result';
import { storageSlot } from '../persistence/storage';

const STORED = listUpTo(
  CLASS_LIMITS.entries,
  z.object({
    source: z.string(),
    text: textUpTo(CLASS_LIMITS.fileBytes),
    fault: z.optional(z.string()),
    warning: z.optional(z.string()),
  }),
);

const slot = storageSlot<Entry[], z.infer<typeof STORED>>({
  area: 'sessionStorage',
  name: 'hand-ins',
  version: 1,
  restore: (data) =>
    STORED.safeParse(data).data?.map(({ fault, ...entry }) =>
      fault === undefined ? { ...entry, content: readEntry(entry.text) } : faultyEntry(entry.source, fault),
    ),
});

interface ClassList {
  entries: Entry[];
  /** Of the entries last offered: how many were there already, and how many found no room. */
  repeated: number;
  overLimit: number;
}

export const useClassList = create<ClassList>(() => ({ entries: slot.read() ?? [], repeated: 0, overLimit: 0 }));

function setEntries(entries: Entry[], repeated = 0, overLimit = 0): void {
  useClassList.setState({ entries, repeated, overLimit });
  slot.write(
    entries.map(({ content, ...entry }) =>
      content.ok ? entry : { source: entry.source, text: '', fault: describeProblems(content.problems) },
    ),
  );
}

/** The same work is the same entry, as a link or as a file, and whenever it was made. */
function identity({ source, content }: Entry): string {
  if (!content.ok) return source + describeProblems(content.problems);
  const { value } = content;
  return JSON.stringify('handIn' in value ? { ...value.handIn, time: undefined } : value, (_, part: unknown) =>
    part?.constructor === Object
      ? Object.entries(part)
          .filter(([, field]) => field !== undefined)
          .sort(([a], [b]) => (a < b ? -1 : 1))
      : part,
  );
}

/** Returns each offered entry as the list has it. */
export function addEntries(offered: Entry[]): Entry[] {
  const { entries } = useClassList.getState();
  const known = new Map(entries.map((entry) => [identity(entry), entry]));
  const listed = offered.map((entry) => {
    const id = identity(entry);
    if (!known.has(id)) known.set(id, entry);
    return known.get(id)!;
  });
  const repeated = entries.length + offered.length - known.size;
  const overLimit = Math.max(0, known.size - CLASS_LIMITS.entries);
  setEntries([...known.values()].slice(0, CLASS_LIMITS.entries), repeated, overLimit);
  return listed;
}

export async function addFiles(files: File[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const file of files) {
    const start = file.slice(0, CLASS_LIMITS.fileBytes + 1);
    const buffer = await start.arrayBuffer().catch(() => undefined);
    if (buffer) entries.push(...entriesInFile(file.name, new Uint8Array(buffer)));
    else entries.push(faultyEntry(file.name, 'The browser could not read it. If it is a folder, drop its files.'));
  }
  return addEntries(entries);
}

export function removeEntries(removed: Entry[]): void {
  setEntries(useClassList.getState().entries.filter((entry) => !removed.includes(entry)));
}
