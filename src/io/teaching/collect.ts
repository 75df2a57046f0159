/** Finds hand-ins in whatever a teacher drops or pastes: their files, any text with links in it, or a zip of those. */
import { unzipSync } from 'fflate';
import { describeProblems, failure, success, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { parseJson } from '../json';
import { decodeLink, isShareLink } from '../link';
import { decodeText, encodingWarning } from '../text';
import { restoreExercise, type Exercise } from './exercise';
import { isHandInLink, ownerOfLink, readHandInLink, restoreHandIn, type HandIn } from './handIn';

export const CLASS_LIMITS = { fileBytes: 20_000_000, entries: 500 };

/** A web address, or a fragment by itself. */
const LINK_START = /https?:\/\/|(?<!\S)#(?=hand-in|v\d)/gi;
const LINK_END = /[\s"<>,;]/;
const NOT_A_HAND_IN = 'This link holds no hand-in. Ask for the one that the Hand in button makes.';

/** A student's work, or the teacher's own link to the exercise. */
export type Content = { handIn: HandIn } | { exercise: Exercise; given: ModelDocument };

export interface Entry {
  /** The file, or the line and whose link it is. */
  source: string;
  /** The link or the file's text, from which `readEntry` gives the content again. */
  text: string;
  content: Result<Content>;
  warning?: string;
}

const isJson = (text: string): boolean => /^\s*\{/.test(text);

function readHandInJson(text: string): Result<HandIn> {
  const json = parseJson(text);
  if (json.ok) return restoreHandIn(json.value);
  return failure(
    `The file is ${text.trimEnd().endsWith('}') ? 'damaged' : 'cut off'}. ${describeProblems(json.problems)}`,
  );
}

export function readEntry(text: string): Result<Content> {
  if (isJson(text) || isHandInLink(text)) {
    const handIn = isJson(text) ? readHandInJson(text) : readHandInLink(text);
    return handIn.ok ? success({ handIn: handIn.value }) : handIn;
  }
  if (!isShareLink(text)) return failure(NOT_A_HAND_IN);
  const link = decodeLink(text);
  if (!link.ok) return link;
  const exercise = restoreExercise(link.value.extras?.exercise);
  return exercise ? success({ exercise, given: link.value.document }) : failure(NOT_A_HAND_IN);
}

export function faultyEntry(source: string, message: string): Entry {
  return { source, text: '', content: failure(message) };
}

/** `stretch` runs from a link's start to the next one's. Mail may have wrapped the link over several lines. */
function readStretch(stretch: string): Pick<Entry, 'text' | 'content'> {
  const [text] = stretch.split(LINK_END, 1);
  const content = readEntry(text);
  if (content.ok) return { text, content };
  const joined = stretch.replace(/^>+|\s/gm, '');
  const whole = readEntry(joined);
  return whole.ok ? { text: joined, content: whole } : { text, content };
}

export function entriesInText(source: string, text: string): Entry[] {
  if (text.trim() === '') return [faultyEntry(source, 'It is empty.')];
  if (isJson(text)) return [{ source, text, content: readEntry(text) }];
  const isMarkup = /^\s*</.test(text);
  const starts = Array.from(text.matchAll(LINK_START), ({ index }) => index);
  if (starts.length > 4 * CLASS_LIMITS.entries) {
    return [faultyEntry(source, `It has too many links: a page takes ${CLASS_LIMITS.entries} hand-ins.`)];
  }
  let line = 1;
  const entries = starts.flatMap((start, k): Entry[] => {
    line += text.slice(starts[k - 1] ?? 0, start).match(/\r\n?|\n/g)?.length ?? 0;
    const read = readStretch(text.slice(start, starts[k + 1]));
    // A web page has addresses of its own.
    if (isMarkup && !isHandInLink(read.text) && !isShareLink(read.text)) return [];
    const owner = ownerOfLink(read.text);
    const place = starts.length > 1 ? `${source}, line ${line}` : source;
    return [{ source: owner ? `${owner} (${place})` : place, ...read }];
  });
  return entries.length > 0 ? entries : [faultyEntry(source, 'It is no hand-in file, and holds no hand-in link.')];
}

function entriesInZip(name: string, bytes: Uint8Array): Entry[] {
  let [size, count] = [0, 0];
  const isWithinLimits = (): boolean => size <= CLASS_LIMITS.fileBytes && count <= CLASS_LIMITS.entries;
  const leftOut: Entry[] = [];
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(bytes, {
      filter({ name: path, originalSize }) {
        // Folders, and the hidden files that macOS adds.
        if (/\/$|(^|\/)\./.test(path) || !isWithinLimits()) return false;
        [size, count] = [size + originalSize, count + 1];
        if (!isWithinLimits()) {
          leftOut.push(faultyEntry(name, `It is too large, and was read only up to ${path}. Unpack it first.`));
        }
        return isWithinLimits();
      },
    });
  } catch {
    return [faultyEntry(name, 'The zip file is damaged, or has a password.')];
  }
  const entries = [...Object.entries(files).flatMap(([path, inner]) => entriesInPlainFile(path, inner)), ...leftOut];
  return entries.length > 0 ? entries : [faultyEntry(name, 'It is empty.')];
}

function entriesInPlainFile(name: string, bytes: Uint8Array): Entry[] {
  const text = decodeText(bytes);
  if (text.includes('\0') || text.startsWith('%PDF')) {
    return [faultyEntry(name, 'It is not a text file. Ask for the link or the file that the Hand in button makes.')];
  }
  // A link is plain ASCII in any code page.
  const warning = isJson(text) ? encodingWarning(bytes) : undefined;
  return entriesInText(name, text).map((entry) => ({ ...entry, warning }));
}

/** Readers need not load more than one byte past the limit. */
export function entriesInFile(name: string, bytes: Uint8Array): Entry[] {
  if (bytes.length > CLASS_LIMITS.fileBytes) {
    return [faultyEntry(name, `The file is too large: the limit is ${CLASS_LIMITS.fileBytes / 1e6} MB.`)];
  }
  return /\.zip$/i.test(name) ? entriesInZip(name, bytes) : entriesInPlainFile(name, bytes);
}
