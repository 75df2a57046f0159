import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { REFERENCE_CASES } from '../../analysis/verification';
import { passes, type Check, type ReferenceCase } from '../../analysis/verification/check';
import type { Result } from '../../model/result';
import { useJobs, type Runner } from '../../state/verify/jobs';
import { JobBar } from './JobBar';
import { significant } from './numbers';
import { ScrollingTable } from './ScrollingTable';
import classes from './verify.module.css';

const runCase: Runner<ReferenceCase, Check[]> = (worker, { id }) => worker.runCase(id);

function hasPassed(result: Result<Check[]> | undefined): boolean {
  return !!result?.ok && result.value.every(passes);
}

function CheckTable({ title, checks }: { title: string; checks: Check[] }): ReactElement {
  return (
    <ScrollingTable
      label={`Checks: ${title}`}
      className={classes.checks}
      headings={['Quantity', 'Computed', 'Expected', 'Error', 'Allowed']}
    >
      {checks.map((check, index) => (
        <tr key={index} data-passed={passes(check)}>
          <th scope="row">
            {check.label}
            {check.unit && ` (${check.unit})`}
            {!passes(check) && ': failed'}
          </th>
          <td>{significant(check.computed, 5)}</td>
          <td>{significant(check.expected, 5)}</td>
          <td>{significant(check.computed - check.expected, 2)}</td>
          <td>{check.isLowerBound ? 'or more' : `±${significant(check.tolerance, 2)}`}</td>
        </tr>
      ))}
    </ScrollingTable>
  );
}

interface CaseProps {
  reference: ReferenceCase;
  result: Result<Check[]> | undefined;
  isWaiting: boolean;
  onRun(): void;
}

function CaseCard({ reference: { title, source }, result, isWaiting, onRun }: CaseProps): ReactElement {
  return (
    <section className={classes.card} aria-label={title}>
      <header className={classes.caseHeader}>
        <div>
          <h2>{title}</h2>
          <p className={classes.note}>Source: {source}</p>
        </div>
        {result ? (
          <strong data-passed={hasPassed(result)}>{hasPassed(result) ? '✓ Passed' : '✗ Failed'}</strong>
        ) : (
          <Button size="compact-xs" variant="default" disabled={isWaiting} onClick={onRun} aria-label={`Run: ${title}`}>
            {isWaiting ? 'Waiting' : 'Run'}
          </Button>
        )}
      </header>
      {result?.ok && <CheckTable title={title} checks={result.value} />}
      {result?.ok === false && <p className={classes.problem}>{result.problems[0].message}</p>}
    </section>
  );
}

/** The test suite's reference cases, run in this browser. */
export function Verification(): ReactElement {
  const [asked, setAsked] = useState<ReferenceCase[]>([]);
  const { results, ...progress } = useJobs(asked, runCase);
  const finished = asked.filter((_, k) => results[k]);
  const ask = (more: ReferenceCase[]): void =>
    setAsked([...new Set([...(progress.isRunning ? asked : finished), ...more])]);
  const passed = results.filter(hasPassed).length;
  const failed = finished.length - passed;
  const total = REFERENCE_CASES.length;
  return (
    <div className={classes.cases}>
      <div className={classes.summary}>
        <p className={classes.note}>
          These are the cases of the lab’s own tests. Each is computed afresh, here in your browser, and set against an
          exact solution, a measurement or another code.
        </p>
        <JobBar
          progress={{ ...progress, resume: () => ask(REFERENCE_CASES) }}
          action={finished.length < total ? 'Run all' : undefined}
          status={
            finished.length === 0
              ? `${total} cases`
              : `${passed} of ${total} cases passed${failed > 0 ? `, ${failed} failed` : ''}`
          }
        />
      </div>
      {REFERENCE_CASES.map((reference) => (
        <CaseCard
          key={reference.id}
          reference={reference}
          result={results[asked.indexOf(reference)]}
          isWaiting={progress.isRunning && asked.includes(reference)}
          onRun={() => ask([reference])}
        />
      ))}
    </div>
  );
}
