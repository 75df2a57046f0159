import { Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { settingsAsData, type Lesson } from '../../lessons/lesson';
import { Explained } from '../controls/Term';
import { changeSettings, useLessonSettings } from './runningLesson';
import { lessonKey } from '../../state/teaching/worksheets';
import { TaskCheck, type Check } from '../teaching/TaskCheck';
import { TrialRecorder } from '../teaching/worksheet/TrialRecorder';
import classes from './learn.module.css';
import { LessonControls } from './LessonControls';
import { useWords } from './useWords';

interface Props {
  lesson: Lesson;
  check: Check;
  onNext(): void;
}

export function TryStep({ lesson, check, onNext }: Props): ReactElement {
  const say = useWords();
  const settings = useLessonSettings();
  const { outcome, isStale, isSolved } = check;
  return (
    <>
      <p className={classes.task}>
        <Explained text={say(lesson.task)} />
      </p>
      <LessonControls lesson={lesson} />
      <TaskCheck {...check} />
      <TrialRecorder
        sheet={lessonKey(lesson.id)}
        settings={settingsAsData(lesson, settings)}
        readings={isStale ? undefined : outcome?.readings}
      />
      <details className={classes.hint}>
        <summary>Hint</summary>
        <Explained text={say(lesson.hint)} />
      </details>
      <Group gap="xs" grow>
        <Button variant="default" size="xs" onClick={() => changeSettings(lesson, lesson.start)}>
          Start again
        </Button>
        <Button variant={isSolved ? 'filled' : 'default'} size="xs" onClick={onNext}>
          {isSolved ? 'See why' : 'Skip to why'}
        </Button>
      </Group>
    </>
  );
}
