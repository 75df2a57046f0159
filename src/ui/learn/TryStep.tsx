import { Button, Group } from '@mantine/core';
import { IconCircleCheckFilled, IconCircleDashed } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Lesson, Outcome } from '../../lessons/lesson';
import { changeSettings } from './runningLesson';
import { useSettings } from '../../state/persistence/settings';
import classes from './learn.module.css';
import { LessonControls } from './LessonControls';
import { readingText } from './readingText';
import { useWords } from './useWords';

interface Props {
  lesson: Lesson;
  outcome: Outcome | undefined;
  isStale: boolean;
  isSolved: boolean;
  onNext(): void;
}

export function TryStep({ lesson, outcome, isStale, isSolved, onNext }: Props): ReactElement {
  const say = useWords();
  const units = useSettings((settings) => settings.units);
  const Mark = isSolved ? IconCircleCheckFilled : IconCircleDashed;
  return (
    <>
      <p className={classes.task}>{say(lesson.task)}</p>
      <LessonControls lesson={lesson} />
      <div
        role="status"
        aria-label="Task"
        aria-busy={isStale}
        className={classes.check}
        data-solved={isSolved || undefined}
      >
        <dl data-stale={isStale || undefined}>
          {outcome?.readings.map(({ label, value, dimension }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{readingText(value, dimension, units)}</dd>
            </div>
          ))}
        </dl>
        <p>
          <Mark size={18} aria-hidden />
          {isSolved ? 'Task done' : isStale ? 'Measuring…' : outcome?.isDone ? 'Let go here' : 'Not there yet'}
        </p>
      </div>
      <Group gap="xs" grow>
        <Button variant="default" size="xs" onClick={() => changeSettings(lesson, lesson.start)}>
          Start again
        </Button>
        <Button variant={isSolved ? 'filled' : 'default'} size="xs" onClick={onNext}>
          {isSolved ? 'See why' : 'Skip to why'}
        </Button>
      </Group>
      <details className={classes.hint}>
        <summary>Hint</summary>
        {say(lesson.hint)}
      </details>
    </>
  );
}
