import type { ReactElement } from 'react';
import type { Lesson, Outcome } from '../../lessons/lesson';
import { lessonKey, useWorksheet } from '../../state/teaching/worksheets';
import { LESSON_QUESTION } from '../teaching/exerciseWords';
import { HandInButton } from '../teaching/handIn/HandInButton';
import { TrialsChart } from '../teaching/worksheet/TrialsChart';
import { Answers } from '../teaching/worksheet/Writing';
import { NextLesson } from './NextLesson';
import { useLessonSettings } from './runningLesson';

interface Props {
  lesson: Lesson;
  outcome: Outcome | undefined;
  prediction: number | undefined;
}

export function AnswerStep({ lesson, outcome, prediction }: Props): ReactElement {
  const sheet = lessonKey(lesson.id);
  const { trials, choice = prediction } = useWorksheet(sheet);
  const settings = useLessonSettings();
  return (
    <>
      {trials.rows.length > 0 && <TrialsChart trials={trials} canChoose />}
      <Answers sheet={sheet} questions={[LESSON_QUESTION]} />
      <HandInButton sheet={sheet} task={{ lesson: lesson.id }} known={{ choice, settings }} outcome={outcome} />
      <NextLesson lesson={lesson} />
    </>
  );
}
