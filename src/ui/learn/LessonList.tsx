import { Alert, Anchor, Group, Progress } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { CHAPTERS, LESSONS } from '../../lessons';
import type { Lesson } from '../../lessons/lesson';
import { resetProgress, useProgress } from '../../state/teaching/lessonProgress';
import { CLASS_PAGE, learnAddress } from '../../state/page/screen';
import { eraseLessonWorksheets, lessonKey, useWorksheets } from '../../state/teaching/worksheets';
import { EraseButton } from '../teaching/EraseButton';
import classes from './learn.module.css';
import { PageHeading } from './PageHeading';

function LessonCard({ lesson }: { lesson: Lesson }): ReactElement {
  const progress = useProgress((all) => all[lesson.id]);
  return (
    <a className={classes.card} href={learnAddress(lesson.id)} data-done={progress?.isDone || undefined}>
      <span className={classes.number} aria-hidden>
        {progress?.isDone ? <IconCheck size={18} stroke={2.5} /> : LESSONS.indexOf(lesson) + 1}
      </span>
      <strong>{lesson.title}</strong>
      <span>{lesson.teaser}</span>
      <small>
        {lesson.minutes} min{progress && (progress.isDone ? ' · Done' : ' · Started')}
      </small>
    </a>
  );
}

function ResetButton(): ReactElement {
  const hasProgress = useProgress((all) => Object.keys(all).length > 0);
  const hasWriting = useWorksheets(({ sheets }) =>
    LESSONS.some(({ id }) => sheets.some(({ key }) => key === lessonKey(id))),
  );
  function reset(): void {
    resetProgress();
    eraseLessonWorksheets();
  }
  return <EraseButton label="Reset progress" isDisabled={!hasProgress && !hasWriting} onErase={reset} />;
}

/** `missing` is a page that a link named, and that does not exist. */
export function LessonList({ missing }: { missing?: string }): ReactElement {
  const done = useProgress((all) => LESSONS.filter(({ id }) => all[id]?.isDone).length);
  return (
    <div className={classes.scroller}>
      <section aria-label="Lessons" className={classes.page}>
        {missing && (
          <Alert variant="default" mb="md" title={`There is no lesson called “${missing}”`}>
            The link may be cut off, or made for a newer release. Choose a lesson below.
          </Alert>
        )}
        <Group justify="space-between" align="flex-end">
          <div>
            <PageHeading>From a pulse in a pipe to a tuned engine</PageHeading>
            <p className={classes.lead}>
              Predict, try it on the running simulation, then see why. Your work in the Lab waits untouched.
            </p>
          </div>
          <Group gap="sm">
            <div className={classes.tally}>
              {done} of {LESSONS.length} done
              <Progress
                value={(100 * done) / LESSONS.length}
                size="sm"
                bg="var(--lab-track)"
                aria-label="Lessons done"
              />
            </div>
            <ResetButton />
            <Anchor size="sm" underline="always" href={learnAddress(CLASS_PAGE)}>
              Collect hand-ins
            </Anchor>
          </Group>
        </Group>
        {CHAPTERS.map(({ title, lessons }) => (
          <div key={title}>
            <h3 className={classes.chapter}>{title}</h3>
            <ul className={classes.cards}>
              {lessons.map((lesson) => (
                <li key={lesson.id}>
                  <LessonCard lesson={lesson} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </section>
    </div>
  );
}
