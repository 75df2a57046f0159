import { useMemo } from 'react';
import { exactReference, meanError, runReference } from '../../analysis/compare/curves';
import type { CurveQuantity, CurveRun, Reference } from '../../analysis/compare/curves';
import { referenceRefinement, refinedCells, REFINEMENTS } from '../../analysis/compare/grids';
import type { Result } from '../../model/result';
import { DEFAULT_SCHEME, SCHEME_NAMES, SCHEMES } from '../../model/schemes';
import type { Model, PipeSpec, SchemeName } from '../../model/types';
import { runCurveJob, useJobs, type JobProgress } from '../../state/verify/jobs';
import type { CurveJob } from '../../workers/verify/worker';

export interface SchemeOutcome {
  scheme: SchemeName;
  /** On the model's own cells. */
  result: Result<CurveRun> | undefined;
  error: number | undefined;
  /** From coarse to fine, for each grid that has run. */
  points: { cellSize: number; error: number }[];
  /** Why other grids have no point. */
  problem: string | undefined;
}

export interface Study {
  outcomes: SchemeOutcome[];
  reference: Reference | undefined;
  referenceProblem: string | undefined;
  progress: JobProgress;
}

function problemOf(result: Result<unknown> | undefined): string | undefined {
  return result?.ok === false ? result.problems[0].message : undefined;
}

/** The curves come first, after one coarse run that warms the code up; the dearest grids come last. */
const TURN = [1 / 4, 1, 0, 1 / 2, 2];

/** Runs each scheme on each grid. A job keeps its identity, and so its result, while the model stays the same. */
export function useStudy(model: Model, schemes: SchemeName[], pipe: PipeSpec, quantity: CurveQuantity): Study {
  const { exact, fine, every } = useMemo(() => {
    const exact = exactReference(model);
    const refinement = exact ? undefined : referenceRefinement(model);
    const fine: CurveJob | undefined = refinement ? { model, scheme: DEFAULT_SCHEME, refinement } : undefined;
    const every = SCHEME_NAMES.flatMap((scheme) => REFINEMENTS.map((refinement) => ({ model, scheme, refinement })));
    return { exact, fine, every };
  }, [model]);
  const jobs = useMemo(() => {
    const turn = (job: CurveJob): number => TURN.indexOf(job === fine ? 0 : job.refinement);
    return [...every.filter(({ scheme }) => schemes.includes(scheme)), ...(fine ? [fine] : [])].sort(
      (a, b) => turn(a) - turn(b),
    );
  }, [every, fine, schemes]);
  const { results, ...progress } = useJobs(jobs, runCurveJob);

  const fineResult = fine && results[jobs.indexOf(fine)];
  const label = `Not exact: ${SCHEMES[DEFAULT_SCHEME].label} on ${fine?.refinement} times the cells`;
  const reference = fineResult?.ok ? runReference(label, fineResult.value) : exact;
  const outcomes = schemes.map((scheme): SchemeOutcome => {
    const runs = every
      .filter((job) => job.scheme === scheme)
      .map((job) => {
        const result = results[jobs.indexOf(job)];
        const error = reference && result?.ok ? meanError(result.value, reference, pipe.id, quantity) : undefined;
        return { result, error, cellSize: pipe.length / refinedCells(model, pipe, job.refinement) };
      });
    const { result, error } = runs[REFINEMENTS.indexOf(1)];
    const points = runs.flatMap(({ cellSize, error }) => (error ? [{ cellSize, error }] : []));
    const elsewhere = runs.map((run) => problemOf(run.result)).find(Boolean);
    return {
      scheme,
      result,
      error,
      points,
      problem: problemOf(result) ?? (elsewhere && `On another grid: ${elsewhere}`),
    };
  });
  const referenceProblem = exact || fine ? problemOf(fineResult) : 'A finer grid would have too many cells.';
  return { outcomes, reference, referenceProblem, progress };
}
