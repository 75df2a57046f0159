import { Anchor, Button, Group } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { CHAPTERS, LESSONS } from '../../lessons';
import { amount, type Lesson } from '../../lessons/lesson';
import { withEmbedding } from '../../state/page/embedding';
import { CLASS_PAGE, learnAddress } from '../../state/page/screen';
import { Formula } from './Formula';
import classes from './learn.module.css';
import { PageHeading } from './PageHeading';
import { useWords } from './useWords';

function answerText({ controls, answer }: Lesson): string {
  const settings = Object.entries(controls).map(([id, control]) => {
    const value =
      'options' in control
        ? control.options.find((option) => option.value === answer[id])!.label
        : amount(Number(answer[id]), control.dimension);
    return `${control.label}: ${value}`;
  });
  return `${settings.join('; ')}.`;
}

function LessonNotes({ lesson }: { lesson: Lesson }): ReactElement {
  const say = useWords();
  const { question, options, answer, mistakes } = lesson.prediction;
  const link = withEmbedding(new URL(learnAddress(lesson.id), location.href).href, false);
  return (
    <article className={classes.notes}>
      <h4>
        {LESSONS.indexOf(lesson) + 1}. {lesson.title} <small>{lesson.minutes} min</small>
      </h4>
      <dl>
        <dt>Aim</dt>
        <dd>{lesson.aim}</dd>
        <dt>Prediction</dt>
        <dd>
          {say(question)} <strong>{say(options[answer])}.</strong>
        </dd>
        <dt>Mistakes</dt>
        <dd>
          {Object.entries(mistakes).map(([option, word]) => (
            <div key={option}>
              <em>{say(options[Number(option)])}.</em> {say(word)}
            </div>
          ))}
        </dd>
        <dt>Task</dt>
        <dd>{say(lesson.task)}</dd>
        <dt>An answer</dt>
        <dd>
          <strong>{say(answerText(lesson))}</strong>
        </dd>
        <dt>Formula</dt>
        <dd>
          <Formula tex={lesson.formula.tex} />
          {say(lesson.formula.symbols)}
        </dd>
        <dt>Limits</dt>
        <dd>{say(lesson.limits)}</dd>
        <dt>Link</dt>
        <dd>
          <Anchor inherit underline="always" href={learnAddress(lesson.id)}>
            {link}
          </Anchor>
        </dd>
      </dl>
    </article>
  );
}

export function TeacherPage(): ReactElement {
  return (
    <div className={classes.scroller}>
      <section aria-label="Teacher’s page" className={classes.sheet}>
        <Group justify="space-between" mb="xs" className={classes.screenOnly}>
          <Anchor size="sm" href={learnAddress()}>
            ← All lessons
          </Anchor>
          <Button
            size="xs"
            variant="default"
            leftSection={<IconPrinter size={16} aria-hidden />}
            onClick={() => print()}
          >
            Print
          </Button>
        </Group>
        <PageHeading>Breathing Lab: notes for the teacher</PageHeading>
        <p>
          Each lesson opens by its own link. Inside one, <strong>Share</strong> gives a QR code for the projector and
          code for a course page. To set a task of your own, arrange the Lab, press Share and choose{' '}
          <strong>Make it an exercise</strong>. There are no accounts: students press <strong>Hand in</strong>, and you{' '}
          <Anchor inherit underline="always" href={learnAddress(CLASS_PAGE)}>
            collect their links or files
          </Anchor>{' '}
          on one page.
        </p>
        <p>
          <strong>The model.</strong> Gas moves along each pipe only, with one state across its width. A cylinder or
          plenum has one pressure and is perfectly mixed. Valves, bends and junctions rest on flow coefficients, and the
          burn follows a given curve. Trust trends and wave timing more than the last per cent of torque.
        </p>
        {CHAPTERS.map(({ title, lessons }) => (
          <div key={title}>
            <h3 className={classes.chapter}>
              {title} · {lessons.reduce((sum, { minutes }) => sum + minutes, 0)} min
            </h3>
            {lessons.map((lesson) => (
              <LessonNotes key={lesson.id} lesson={lesson} />
            ))}
          </div>
        ))}
      </section>
    </div>
  );
}
