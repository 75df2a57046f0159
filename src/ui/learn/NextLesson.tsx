import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { LESSONS } from '../../lessons';
import type { Lesson } from '../../lessons/lesson';
import { learnAddress } from '../../state/page/screen';

export function NextLesson({ lesson }: { lesson: Lesson }): ReactElement {
  const next = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  return (
    <Button component="a" variant="default" size="xs" href={learnAddress(next?.id)}>
      {next ? 'Next lesson' : 'All lessons'}
    </Button>
  );
}
