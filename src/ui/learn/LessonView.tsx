import { Anchor, Tabs } from '@mantine/core';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { LESSONS } from '../../lessons';
import type { Lesson } from '../../lessons/lesson';
import { useDocument } from '../../state/document';
import { useOutcome } from './runningLesson';
import { recordProgress, useProgress } from '../../state/teaching/lessonProgress';
import { learnAddress } from '../../state/page/screen';
import { LabLayout } from '../lab/LabScreen';
import { ExplainStep } from './ExplainStep';
import classes from './learn.module.css';
import { PageHeading } from './PageHeading';
import { PredictStep } from './PredictStep';
import { TryStep } from './TryStep';

const STEPS = ['Predict', 'Try', 'Explain'] as const;
type Step = (typeof STEPS)[number];

function LessonPanel({ lesson }: { lesson: Lesson }): ReactElement {
  const prediction = useProgress((all) => all[lesson.id]?.prediction);
  const [step, setStep] = useState<Step>('Predict');
  const tabs = useRef<HTMLDivElement>(null);

  // The last readings stay, dimmed, while the next ones are computed.
  const current = useOutcome(lesson);
  const [outcome, setOutcome] = useState(current);
  if (current && current !== outcome) setOutcome(current);

  // Sweeping a slider past the answer does not count.
  const isInGesture = useDocument((state) => state.isInGesture);
  const isSolved = current?.isDone === true && !isInGesture;
  useEffect(() => {
    if (isSolved) recordProgress(lesson.id, { isDone: true });
  }, [isSolved, lesson]);

  function goTo(next: Step): void {
    setStep(next);
    // The button that was pressed goes with its step.
    const tab = tabs.current?.children[STEPS.indexOf(next)] as HTMLElement;
    requestAnimationFrame(() => tab.focus());
  }

  const shared = { lesson, outcome, isStale: current === undefined };
  return (
    <section aria-label="Lesson" className={classes.lesson}>
      <div className={classes.place}>
        <Anchor inherit href={learnAddress()}>
          ← All lessons
        </Anchor>
        {LESSONS.indexOf(lesson) + 1} of {LESSONS.length} · {lesson.minutes} min
      </div>
      <PageHeading>{lesson.title}</PageHeading>
      <Tabs
        value={step}
        onChange={(next) => setStep(next as Step)}
        keepMounted={false}
        classNames={{ panel: classes.step }}
      >
        <Tabs.List ref={tabs} grow aria-label="Steps of the lesson">
          {STEPS.map((name) => (
            <Tabs.Tab key={name} value={name} disabled={name !== 'Predict' && prediction === undefined}>
              {name}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value="Predict">
          <PredictStep lesson={lesson} prediction={prediction} onNext={() => goTo('Try')} />
        </Tabs.Panel>
        <Tabs.Panel value="Try">
          <TryStep {...shared} isSolved={isSolved} onNext={() => goTo('Explain')} />
        </Tabs.Panel>
        <Tabs.Panel value="Explain">
          <ExplainStep {...shared} prediction={prediction} />
        </Tabs.Panel>
      </Tabs>
    </section>
  );
}

export function LessonView({ lesson }: { lesson: Lesson }): ReactElement {
  const focus = useMemo(
    () => ({ charts: lesson.view.charts, controls: Object.keys(lesson.controls).map((id) => `knob:${id}`) }),
    [lesson],
  );
  return <LabLayout focus={focus} panel={<LessonPanel lesson={lesson} />} />;
}
