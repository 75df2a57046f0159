import { useState, type ReactElement } from 'react';
import type { Result } from '../../model/result';
import classes from './controls.module.css';
import { Explained } from './Term';

interface Refusal {
  /** Why the last change was refused, if it was. */
  refusal?: string;
  report(result: Result<unknown>): void;
  clear(): void;
}

/** Remembers why a change was refused, until `shown`, the value as the user sees it, changes. */
export function useRefusal(shown: string): Refusal {
  const [last, setLast] = useState<{ message: string; shown: string }>();
  if (last && last.shown !== shown) setLast(undefined);
  return {
    refusal: last?.message,
    report: (result: Result<unknown>): void =>
      setLast(result.ok ? undefined : { message: result.problems[0].message, shown }),
    clear: (): void => setLast(undefined),
  };
}

/** One line of help, whose place a refusal takes. */
export function HelpLine({ id, help, refusal }: { id: string; help: string; refusal?: string }): ReactElement {
  return refusal === undefined ? (
    <p id={id} className={classes.help}>
      <Explained text={help} skipsTab />
    </p>
  ) : (
    <p key="refusal" id={id} role="alert" className={classes.refusal}>
      {refusal}
    </p>
  );
}
