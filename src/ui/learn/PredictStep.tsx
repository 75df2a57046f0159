import { Button, Radio, Stack } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Lesson } from '../../lessons/lesson';
import { recordProgress } from '../../state/teaching/lessonProgress';
import { lessonKey, worksheetAt, writeInWorksheet } from '../../state/teaching/worksheets';
import { Explained } from '../controls/Term';
import { Prediction } from '../teaching/worksheet/Writing';
import classes from './learn.module.css';
import { useWords } from './useWords';

interface Props {
  lesson: Lesson;
  prediction: number | undefined;
  onNext(): void;
}

export function PredictStep({ lesson, prediction, onNext }: Props): ReactElement {
  const say = useWords();
  const [chosen, setChosen] = useState(prediction);
  const sheet = lessonKey(lesson.id);
  function commit(): void {
    // A prediction made after seeing the answer is none, so the first one is handed in.
    writeInWorksheet(sheet, { choice: worksheetAt(sheet).choice ?? prediction ?? chosen });
    recordProgress(lesson.id, { prediction: chosen });
    onNext();
  }
  return (
    <>
      <p>
        <Explained text={say(lesson.scene)} />
      </p>
      <Radio.Group
        label={say(lesson.prediction.question)}
        classNames={{ label: classes.question }}
        value={String(chosen)}
        onChange={(value) => setChosen(Number(value))}
      >
        <Stack gap={10} mt={10}>
          {lesson.prediction.options.map((option, index) => (
            <Radio key={option} value={String(index)} label={say(option)} />
          ))}
        </Stack>
      </Radio.Group>
      <Prediction sheet={sheet} label="Why do you think so? (optional)" />
      <Button disabled={chosen === undefined} onClick={commit}>
        Test my prediction
      </Button>
    </>
  );
}
