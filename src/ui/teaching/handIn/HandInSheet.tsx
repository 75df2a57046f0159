import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { HandIn } from '../../../io/teaching/handIn';
import type { Outcome } from '../../../lessons/lesson';
import { useWords } from '../../learn/useWords';
import { DataList } from '../DataList';
import { TrialsChart } from '../worksheet/TrialsChart';
import { TrialsTable } from '../worksheet/TrialsTable';
import type { Assignment } from './assignment';
import classes from './sheet.module.css';

const FIXED_ON_SHEET = 2;

interface Props {
  handIn: HandIn;
  assignment: Assignment;
  outcome: Outcome | undefined;
  /** The teacher's copy has these, and its outcome is recomputed. */
  remarks?: string[];
}

function Written({ text }: { text: string }): ReactElement {
  return text.trim() ? <p className={classes.written}>{text}</p> : <p className={classes.aside}>Left blank.</p>;
}

function Sheet({ handIn: { name, time, worksheet }, assignment, outcome, remarks }: Props): ReactElement {
  const say = useWords();
  const { title, note, target, prediction, answers, settings, fixed } = assignment;
  const { trials } = worksheet;
  return (
    <article className={classes.sheet} aria-label="Hand-in">
      <h3>{title}</h3>
      <p>
        <strong>
          <bdi>{name || 'No name'}</bdi>
        </strong>{' '}
        <span className={classes.aside}>
          · {new Date(time).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' })} · Breathing Lab
        </span>
      </p>
      {remarks?.map((remark) => (
        <p key={remark} className={classes.remark}>
          {remark}
        </p>
      ))}
      {note.trim() && <p className={classes.note}>{note}</p>}

      <h4>Prediction</h4>
      {prediction.question && <p>{say(prediction.question)}</p>}
      <Written text={prediction.question ? say(prediction.text) : prediction.text} />
      {prediction.reason?.trim() && <Written text={prediction.reason} />}

      <h4>Trials, as recorded</h4>
      {trials.rows.length > 0 ? (
        <div className={classes.columns}>
          <TrialsTable trials={trials} />
          <TrialsChart trials={trials} />
        </div>
      ) : (
        <p className={classes.aside}>None.</p>
      )}

      <div className={classes.columns}>
        <div>
          <h4>Final settings</h4>
          <DataList data={settings} />
          {fixed.length > 0 && <h4>Fixed by the exercise, among others</h4>}
          <DataList data={fixed.slice(0, FIXED_ON_SHEET)} />
        </div>
        <div>
          <h4>{remarks ? 'Result, recomputed' : 'Result'}</h4>
          {outcome ? <DataList data={outcome.readings} areReadings /> : <p className={classes.aside}>None.</p>}
        </div>
      </div>
      {target && (
        <>
          <h4>Task</h4>
          <p>
            {say(target)} {outcome && <strong>{outcome.isDone ? 'Done.' : 'Not done.'}</strong>}{' '}
            {say(outcome?.missing.join(' ') ?? '')}
          </p>
        </>
      )}

      {answers.map(({ question, text }, index) => (
        <div key={index}>
          <h4>{question}</h4>
          <Written text={text} />
        </div>
      ))}
    </article>
  );
}

/** While it is on show, it is all that prints. The copy for paper is laid out unseen, so that its chart is ready. */
export function HandInSheet(props: Props): ReactElement {
  return (
    <>
      <Sheet {...props} />
      {createPortal(
        <div className={classes.paper} inert aria-hidden>
          <Sheet {...props} />
        </div>,
        document.body,
      )}
    </>
  );
}
