import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { CHECK_HEADINGS, checkCells, checkName } from '../../analysis/verification/checkText';
import { KINDS, type ReferenceCase } from '../../analysis/verification/referenceCase';
import { STATE_LABELS, type JudgedCheck, type State, type Verdict } from '../../analysis/verification/verdict';
import { ScrollingTable } from './ScrollingTable';
import classes from './verify.module.css';

const MARKS: Record<State, string> = { passed: '✓', gap: '△', failed: '✗' };

function StateMark({ state }: { state: State }): ReactElement {
  return (
    <strong className={classes.state} data-state={state}>
      <span aria-hidden>{MARKS[state]}</span> {STATE_LABELS[state]}
    </strong>
  );
}

function CheckTable({ title, checks }: { title: string; checks: JudgedCheck[] }): ReactElement {
  return (
    <ScrollingTable label={`Checks: ${title}`} className={classes.checks} headings={['Quantity', ...CHECK_HEADINGS]}>
      {checks.map((check) => (
        <tr key={check.label} data-state={check.state === 'passed' ? undefined : check.state}>
          <th scope="row">
            {checkName(check)} {check.state !== 'passed' && <StateMark state={check.state} />}
          </th>
          {checkCells(check).map((text, column) => (
            <td key={column}>{text}</td>
          ))}
        </tr>
      ))}
    </ScrollingTable>
  );
}

interface Props {
  reference: ReferenceCase;
  /** Once it has run. */
  verdict: Verdict | undefined;
  isWaiting: boolean;
  onRun(): void;
}

export function CaseCard({ reference, verdict, isWaiting, onRun }: Props): ReactElement {
  const { title, kind, source, knownGaps = [] } = reference;
  return (
    <section className={classes.card} aria-label={title}>
      <header className={classes.caseHeader}>
        <div>
          <h3>{title}</h3>
          <p className={classes.note}>
            <span className={classes.kind}>{KINDS[kind].label}</span> Source: {source}
          </p>
        </div>
        {verdict ? (
          <StateMark state={verdict.state} />
        ) : (
          <Button size="compact-xs" variant="default" disabled={isWaiting} onClick={onRun} aria-label={`Run: ${title}`}>
            {isWaiting ? 'Waiting' : 'Run'}
          </Button>
        )}
      </header>
      {knownGaps.map(({ cause }) => (
        <p key={cause} className={classes.cause}>
          <strong data-state="gap">Known gap.</strong> {cause}
        </p>
      ))}
      {verdict && verdict.checks.length > 0 && <CheckTable title={title} checks={verdict.checks} />}
      {verdict?.failures.map((failure) => (
        <p key={failure} className={classes.problem}>
          {failure}
        </p>
      ))}
    </section>
  );
}
