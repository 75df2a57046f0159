import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Lesson } from '../../lessons/lesson';
import { changeSettings, useLessonSettings } from './runningLesson';
import { QuantityControl } from '../controls/QuantityControl';
import classes from './learn.module.css';

export function LessonControls({ lesson }: { lesson: Lesson }): ReactElement {
  const settings = useLessonSettings();
  return (
    <div role="group" aria-label="Controls" className={classes.controls}>
      {Object.entries(lesson.controls).map(([id, control]) =>
        'options' in control ? (
          <div key={id} className={classes.choice}>
            <span aria-hidden>{control.label}</span>
            <SegmentedControl
              aria-label={control.label}
              size="xs"
              fullWidth
              data={control.options}
              value={String(settings[id])}
              onChange={(value) => changeSettings(lesson, { [id]: value })}
            />
          </div>
        ) : (
          <QuantityControl
            key={id}
            quantity={control}
            value={Number(settings[id])}
            onChange={(value) => changeSettings(lesson, { [id]: value })}
          />
        ),
      )}
    </div>
  );
}
