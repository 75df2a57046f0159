/** A student's finished work, as a file and as a link, and the one gate for both. */
import * as z from 'zod/mini';
import { isObject, member } from '../../model/json';
import { restoreDocument } from '../../model/restore';
import { describeProblem, failure, formatPath, success, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { parseJson } from '../json';
import { applyDifference, decodeLink, difference, encodeLink } from '../link';
import { LINK_FAULTS, seal, unseal } from '../link/envelope';
import { EXERCISE, storedExercise, textUpTo, type Exercise } from './exercise';
import { HAND_IN_FORMAT, HAND_IN_PREFIX } from './marks';
import { DATA, WORKSHEET, WORKSHEET_LIMITS, type Datum, type Worksheet } from './worksheet';

const VERSION = 1;
const NAME_IN_LINK = 30;
/** A mail filter may have percent-encoded the whole link. */
const LINK_START = /(?:#|%23)hand-in(?:\/|%2F)(.{0,600}?)(?:\/|%2F|$)/i;

const FAULTS = {
  cutOff: 'The link is cut off: its end is missing. Ask for it again, or for the file.',
  damaged: 'The link is damaged: some of its characters have changed. Ask for it again, or for the file.',
};

/** A lesson builds its model from the worksheet's settings. An exercise's models come along. */
export type Task = { lesson: string } | { exercise: Exercise; given: ModelDocument; model: ModelDocument };

export interface HandIn {
  name: string;
  /** ISO 8601, by the student's clock. */
  time: string;
  task: Task;
  worksheet: Worksheet;
  /** The readings that the student saw. A free crank has no steady ones. */
  claimed: Datum[];
}

const HAND_IN = z.object({
  name: textUpTo(WORKSHEET_LIMITS.name),
  time: z.iso.datetime({ offset: true }).check(z.maxLength(40)),
  worksheet: WORKSHEET,
  claimed: DATA,
});

function checked<T>(shape: z.ZodMiniType<T>, value: unknown, ...path: string[]): Result<T> {
  const parsed = shape.safeParse(value);
  if (parsed.success) return success(parsed.data);
  const field = formatPath([...path, ...(parsed.error.issues[0].path as string[])]);
  return failure(`The hand-in is damaged: its field ${field} is missing, too long or of the wrong kind.`);
}

function restoreTask(task: unknown): Result<Task> {
  if (member(task, 'lesson') !== undefined) return checked(z.object({ lesson: textUpTo(60) }), task, 'task');
  const exercise = checked(EXERCISE, member(task, 'exercise'), 'task', 'exercise');
  if (!exercise.ok) return exercise;
  const given = restoreDocument(member(task, 'given'));
  if (!given.ok) return failure(`The exercise's model cannot be read. ${describeProblem(given.problems[0])}`);
  const model = restoreDocument(member(task, 'model'));
  if (!model.ok) return failure(`The student's model cannot be read. ${describeProblem(model.problems[0])}`);
  return success({ exercise: exercise.value, given: given.value, model: model.value });
}

export function restoreHandIn(stored: unknown): Result<HandIn> {
  if (member(stored, 'format') !== HAND_IN_FORMAT) {
    return failure('This is not a hand-in. Ask for the link or the file that the Hand in button makes.');
  }
  const version = member(stored, 'version');
  if (typeof version === 'number' && version > VERSION) {
    return failure('This hand-in was made by a newer version of Breathing Lab. Update, or reload the page.');
  }
  const fields = checked(z.extend(HAND_IN, { version: z.literal(VERSION) }), stored);
  if (!fields.ok) return fields;
  const task = restoreTask(member(stored, 'task'));
  const { name, time, worksheet, claimed } = fields.value;
  return task.ok ? success({ name, time: new Date(time).toISOString(), task: task.value, worksheet, claimed }) : task;
}

function stored({ task, ...rest }: HandIn, packing?: object): object {
  const storedTask = 'lesson' in task ? task : { ...task, exercise: storedExercise(task.exercise), ...packing };
  return { format: HAND_IN_FORMAT, version: VERSION, ...rest, task: storedTask };
}

export function writeHandInFile(handIn: HandIn): string {
  return `${JSON.stringify(stored(handIn), null, 1)}\n`;
}

/** The URL fragment, with its "#". The name stands first and in clear, so that a link that is cut off still has it. */
export function writeHandInLink(handIn: HandIn): string {
  const { task, name } = handIn;
  const packing =
    'lesson' in task ? {} : { given: encodeLink({ document: task.given }), model: difference(task.given, task.model) };
  const words = (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-');
  const owner = encodeURIComponent([...words].slice(0, NAME_IN_LINK).join(''));
  return `${HAND_IN_PREFIX}${owner}/${seal(JSON.stringify(stored(handIn, packing)))}`;
}

export function isHandInLink(link: string): boolean {
  return LINK_START.test(link);
}

/** Whose link it says it is, even if it cannot be read. */
export function ownerOfLink(link: string): string {
  const owner = LINK_START.exec(link)?.[1] ?? '';
  try {
    return decodeURIComponent(owner).replaceAll('-', ' ').slice(0, NAME_IN_LINK);
  } catch {
    return '';
  }
}

export function readHandInLink(link: string): Result<HandIn> {
  const start = LINK_START.exec(link);
  const sealed = start ? link.slice(start.index + start[0].length) : '';
  const text = unseal(`#${sealed || 'v'}`);
  if (!text.ok) {
    const { message } = text.problems[0];
    if (message === LINK_FAULTS.cutOff) return failure(FAULTS.cutOff);
    return message === LINK_FAULTS.damaged || message === LINK_FAULTS.none ? failure(FAULTS.damaged) : text;
  }
  const json = parseJson(text.value);
  if (!json.ok || !isObject(json.value)) return failure(FAULTS.damaged);
  const { task } = json.value;
  if (!isObject(task) || typeof task.given !== 'string') return restoreHandIn(json.value);
  const given = decodeLink(task.given);
  if (!given.ok) return given;
  const model = applyDifference(given.value.document, task.model);
  if (!model.ok) return model;
  return restoreHandIn({ ...json.value, task: { ...task, given: given.value.document, model: model.value } });
}
