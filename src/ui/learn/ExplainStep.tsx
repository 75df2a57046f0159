import { Button, Group } from '@mantine/core';
import { lazy, Suspense, type ReactElement } from 'react';
import { LESSONS } from '../../lessons';
import type { Lesson, Outcome } from '../../lessons/lesson';
import { takeToLab } from './runningLesson';
import { learnAddress } from '../../state/page/screen';
import { useSettings } from '../../state/persistence/settings';
import classes from './learn.module.css';
import { LessonControls } from './LessonControls';
import { readingText } from './readingText';
import { useWords } from './useWords';

const Formula = lazy(async () => ({ default: (await import('./Formula')).Formula }));

interface Props {
  lesson: Lesson;
  outcome: Outcome | undefined;
  isStale: boolean;
  prediction: number | undefined;
}

export function ExplainStep({ lesson, outcome, isStale, prediction = -1 }: Props): ReactElement {
  const say = useWords();
  const units = useSettings((settings) => settings.units);
  const { options, answer } = lesson.prediction;
  const next = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  return (
    <>
      <p className={classes.task}>
        {prediction === answer
          ? 'You predicted it: '
          : `You predicted “${say(options[prediction] ?? '')}”. The answer: `}
        <strong>{say(options[answer])}.</strong>
      </p>
      {lesson.explanation.map((paragraph) => (
        <p key={paragraph}>{say(paragraph)}</p>
      ))}
      <div className={classes.check}>
        <Suspense fallback={<div className={classes.formula} />}>
          <Formula tex={lesson.formula.tex} />
        </Suspense>
        <table data-stale={isStale || undefined}>
          <thead>
            <tr>
              <td />
              <th scope="col">Formula</th>
              <th scope="col">Measured</th>
            </tr>
          </thead>
          <tbody>
            {outcome?.comparisons.map(({ label, dimension, formula, measured }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{readingText(formula, dimension, units)}</td>
                <td>{readingText(measured, dimension, units)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <small>{say(lesson.formula.symbols)}</small>
      </div>
      <LessonControls lesson={lesson} />
      <Group gap="xs" grow>
        <Button variant="default" size="xs" onClick={takeToLab} title="Undo there brings your own work back">
          Open in the Lab
        </Button>
        <Button component="a" size="xs" href={learnAddress(next?.id)}>
          {next ? 'Next lesson' : 'All lessons'}
        </Button>
      </Group>
    </>
  );
}
