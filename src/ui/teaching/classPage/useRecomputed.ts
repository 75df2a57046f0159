import { useEffect, useState } from 'react';
import { failure, success } from '../../../model/result';
import { ignoreCancelling, pool, PRIORITY } from '../../../state/tune/pool';
import type { RecordOutcome } from '../../../workers/sweep/jobs';
import type { Recomputed, Row } from './review';

/** Outlives the page's visits, and holds readings only: a cycle's record is too large to keep for a whole class. */
const known = new Map<string, Recomputed>();
const keys = new WeakMap<Row, string>();

/** Equal for hand-ins that are run and checked alike. */
function keyOf(row: Row): string {
  const { title, target, settings, document } = row.assignment;
  if (!keys.has(row)) keys.set(row, JSON.stringify([title, target, settings, document]));
  return keys.get(row)!;
}

function measured({ assignment }: Row, run: RecordOutcome): Recomputed {
  if (!run.ok) return run;
  try {
    return success({ outcome: assignment.measure(run.value.record), isSettled: run.value.isSettled });
  } catch (error) {
    return failure(`The program failed here: ${String(error)}`);
  }
}

/** Runs each hand-in's model on the sweep pool. A result is undefined until it has come. */
export function useRecomputed(rows: Row[]): (row: Row) => Recomputed | undefined {
  const [results, setResults] = useState(() => new Map(known));
  useEffect(() => {
    const work = new AbortController();
    const run = pool.recorder(work.signal, PRIORITY.handIns);
    for (const [key, row] of new Map(rows.map((one) => [keyOf(one), one]))) {
      if (known.has(key)) continue;
      run(row.assignment.document).then(
        (outcome) => setResults(new Map(known.set(key, measured(row, outcome)))),
        ignoreCancelling,
      );
    }
    return () => work.abort();
  }, [rows]);
  return (row) => results.get(keyOf(row));
}
