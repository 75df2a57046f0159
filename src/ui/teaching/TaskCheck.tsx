import { IconCircleCheckFilled, IconCircleDashed } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Outcome } from '../../lessons/lesson';
import { useDocument } from '../../state/document';
import { useSettings } from '../../state/persistence/settings';
import classes from '../learn/learn.module.css';
import { readingText } from '../learn/readingText';
import { useWords } from '../learn/useWords';
import { useHasStopped } from './useCurrentRecord';

export interface Check {
  /** The last readings stay, dimmed, while the next ones are computed. */
  outcome: Outcome | undefined;
  isStale: boolean;
  /** Sweeping a slider past the answer does not count. */
  isSolved: boolean;
}

export function useCheck(current: Outcome | undefined): Check {
  const [outcome, setOutcome] = useState(current);
  if (current && current !== outcome) setOutcome(current);
  const isInGesture = useDocument((state) => state.isInGesture);
  return { outcome, isStale: current === undefined, isSolved: current?.isDone === true && !isInGesture };
}

/** The readings, whether the task is done, and if not, what is missing. */
export function TaskCheck({ outcome, isStale, isSolved }: Check): ReactElement {
  const say = useWords();
  const units = useSettings((settings) => settings.units);
  const waiting = useHasStopped() ? 'No result' : 'Measuring…';
  const Mark = isSolved ? IconCircleCheckFilled : IconCircleDashed;
  return (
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
        {isSolved ? 'Task done' : isStale ? waiting : outcome?.isDone ? 'Let go here' : 'Not there yet'}
      </p>
      {outcome && !outcome.isDone && <div data-stale={isStale || undefined}>{say(outcome.missing.join(' '))}</div>}
    </div>
  );
}
