import { questionsOf, targetOf, type Exercise } from '../../io/teaching/exercise';
import { FIGURE_LIST } from '../../analysis/figures';
import { boundsInWords, measurables } from '../../lessons/exerciseReadings';
import type { ModelDocument } from '../../model/types';

export const LESSON_QUESTION = 'What did you find, and why does it happen?';
const OPEN_QUESTION = 'Your answer';

/** Those of the teacher, or else one box for whatever the note asks. */
export function askedIn(exercise: Exercise): string[] {
  const questions = questionsOf(exercise);
  return questions.length > 0 ? questions : [OPEN_QUESTION];
}

/** With `amount`s. */
export function targetInWords(exercise: Exercise, given: ModelDocument): string | undefined {
  const target = targetOf(exercise);
  const reading = measurables(given, FIGURE_LIST).find(({ id }) => id === target?.reading);
  return target && reading && `${reading.label}: ${boundsInWords(target, reading.dimension)}`;
}
