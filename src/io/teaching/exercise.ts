/** What a teacher sets: the part of an exercise link that travels beside the model. */
import * as z from 'zod/mini';

export const EXERCISE_LIMITS = { note: 2000, questions: 8, question: 300, ids: 1000 };
/** The first version names none, and has neither questions nor a target. */
const VERSION = 2;

export const textUpTo = (length: number): z.ZodMiniString<string> => z.string().check(z.maxLength(length));

export const listUpTo = <T extends z.ZodMiniType>(length: number, item: T): z.ZodMiniArray<T> =>
  z.array(item).check(z.maxLength(length));

/** The ids of the controls and charts on show. Those that the model or this release lacks are passed over. */
export interface Focus {
  controls: string[];
  charts: string[];
}

/** Bounds on one reading, in the model's units. With neither bound there is nothing to check yet. */
export interface Target {
  reading: string;
  min?: number;
  max?: number;
}

export interface Exercise extends Focus {
  note: string;
  questions?: string[];
  target?: Target;
}

export const EXERCISE = z.object({
  version: z.optional(z.literal(VERSION)),
  note: textUpTo(EXERCISE_LIMITS.note),
  controls: listUpTo(EXERCISE_LIMITS.ids, z.string()),
  charts: listUpTo(EXERCISE_LIMITS.ids, z.string()),
  questions: z.optional(listUpTo(EXERCISE_LIMITS.questions, textUpTo(EXERCISE_LIMITS.question))),
  target: z.optional(z.object({ reading: textUpTo(200), min: z.optional(z.number()), max: z.optional(z.number()) })),
});

export function restoreExercise(value: unknown): Exercise | undefined {
  const { data } = EXERCISE.safeParse(value);
  if (!data) return undefined;
  const { version: _version, ...exercise } = data;
  return exercise;
}

export function targetOf({ target }: Exercise): Target | undefined {
  return (target?.min ?? target?.max) === undefined ? undefined : target;
}

export function questionsOf({ questions = [] }: Exercise): string[] {
  return questions.filter((question) => question.trim() !== '');
}

/** As it is stored: without what the teacher left blank. */
export function storedExercise(exercise: Exercise): Exercise & { version?: number } {
  const { note, controls, charts } = exercise;
  const [questions, target] = [questionsOf(exercise), targetOf(exercise)];
  if (questions.length === 0 && !target) return { note, controls, charts };
  const bounds = target && { reading: target.reading, min: target.min, max: target.max };
  return { version: VERSION, note, controls, charts, questions, target: bounds };
}
