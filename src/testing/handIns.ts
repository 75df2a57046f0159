/** A class's work on one exercise, for the tests of reading and checking hand-ins. */
import type { Exercise } from '../io/teaching/exercise';
import type { HandIn } from '../io/teaching/handIn';
import { BLANK_WORKSHEET, withTrial } from '../io/teaching/worksheet';
import { withKnob, withValue } from '../model/edit';
import { findExample } from '../model/examples';
import type { ModelDocument } from '../model/types';

export const GIVEN: ModelDocument = withValue(findExample('single')!.document, ['engine', 'rpm'], 5000);

export const EXERCISE: Exercise = {
  note: 'Fill it better.',
  controls: ['knob:runnerLength'],
  charts: ['pipes'],
  questions: ['Why this length?'],
  target: { reading: 'volumetricEfficiency', min: 1 },
};

/** `filling` is what the student claims. */
export function sampleHandIn(name: string, length = 0.45, filling = 1, given = GIVEN, answer = 'It rams.'): HandIn {
  const claimed = [{ label: 'Volumetric efficiency', dimension: 'percent' as const, value: filling }];
  const settings = [{ label: 'Intake runner length', dimension: 'length' as const, value: length }];
  return {
    name,
    time: '2026-01-01T10:00:00.000Z',
    task: { exercise: EXERCISE, given, model: withKnob(given, 'runnerLength', length) },
    worksheet: {
      prediction: 'Longer',
      answers: [answer],
      trials: withTrial(BLANK_WORKSHEET.trials, settings, claimed),
    },
    claimed,
  };
}
