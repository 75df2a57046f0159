import { Checkbox } from '@mantine/core';
import { Fragment, useState, type ReactElement } from 'react';
import { REFERENCE_CASES } from '../../analysis/verification';
import type { Check } from '../../analysis/verification/check';
import { hasKnownGap, KIND_NAMES, KINDS, type ReferenceCase } from '../../analysis/verification/referenceCase';
import { judge, tally, type Verdict } from '../../analysis/verification/verdict';
import type { Result } from '../../model/result';
import { useJobs, type Runner } from '../../state/verify/jobs';
import { CaseCard } from './CaseCard';
import { JobBar } from './JobBar';
import classes from './verify.module.css';

const runCase: Runner<ReferenceCase, Check[]> = (worker, { id }) => worker.runCase(id);

/** In the order that they are shown, so that they also run from the top down. */
const CASES = KIND_NAMES.flatMap((kind) => REFERENCE_CASES.filter((reference) => reference.kind === kind));

function verdictOf({ knownGaps }: ReferenceCase, result: Result<Check[]>): Verdict {
  if (result.ok) return judge(result.value, knownGaps);
  return { state: 'failed', checks: [], failures: result.problems.map(({ message }) => message) };
}

/** The test suite's reference cases, run in this browser. */
export function Verification(): ReactElement {
  const [asked, setAsked] = useState<ReferenceCase[]>([]);
  const [isMissesOnly, setMissesOnly] = useState(false);
  const { results, ...progress } = useJobs(asked, runCase);
  const verdicts = new Map<ReferenceCase, Verdict>();
  results.forEach((result, k) => result && verdicts.set(asked[k], verdictOf(asked[k], result)));
  const ask = (more: ReferenceCase[]): void =>
    setAsked([...new Set([...(progress.isRunning ? asked : verdicts.keys()), ...more])]);

  const states = [...verdicts.values()].map(({ state }) => state);
  const status =
    states.length > 0
      ? tally(states, CASES.length)
      : `${CASES.length} cases, ${CASES.filter(hasKnownGap).length} with a known gap`;
  const shown = CASES.filter(
    (reference) => !isMissesOnly || hasKnownGap(reference) || verdicts.get(reference)?.state === 'failed',
  );
  return (
    <div className={classes.cases}>
      <div className={classes.summary}>
        <p className={classes.note}>
          These are the cases of the lab’s own tests, each computed afresh in your browser. A known gap is a target that
          the lab is known to miss. It never counts as a pass.
        </p>
        <div className={classes.summaryRow}>
          <JobBar
            progress={{ ...progress, resume: () => ask(CASES) }}
            action={states.length < CASES.length ? 'Run all' : undefined}
            status={status}
          />
          <Checkbox
            size="xs"
            label="Only gaps and failures"
            checked={isMissesOnly}
            onChange={(event) => setMissesOnly(event.currentTarget.checked)}
          />
        </div>
      </div>
      {shown.map((reference, k) => (
        <Fragment key={reference.id}>
          {reference.kind !== shown[k - 1]?.kind && (
            <header className={classes.kindHeader}>
              <h2>{KINDS[reference.kind].label}</h2>
              <p className={classes.note}>{KINDS[reference.kind].meaning}</p>
            </header>
          )}
          <CaseCard
            reference={reference}
            verdict={verdicts.get(reference)}
            isWaiting={progress.isRunning && asked.includes(reference)}
            onRun={() => ask([reference])}
          />
        </Fragment>
      ))}
    </div>
  );
}
