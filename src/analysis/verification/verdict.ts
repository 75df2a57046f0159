/** Whether a case passed, has a known gap or failed. The tests, the docs and the page all judge by this. */
import { type Check, isMet } from './check';
import type { KnownGap } from './referenceCase';

export type State = 'passed' | 'gap' | 'failed';

export const STATE_LABELS: Record<State, string> = { passed: 'Passed', gap: 'Known gap', failed: 'Failed' };

export interface JudgedCheck extends Check {
  state: State;
}

export interface Verdict {
  /** That of its worst check. */
  state: State;
  checks: JudgedCheck[];
  /** A sentence for each reason that the case failed. */
  failures: string[];
}

function failureOf(check: Check, worst: number | undefined): string | undefined {
  const { label, computed, min } = check;
  if (!Number.isFinite(computed)) return `“${label}” has no finite value.`;
  if (worst === undefined) return isMet(check) ? undefined : `“${label}” misses its target.`;
  if (isMet(check)) return `“${label}” now meets its target, so it must no longer be listed as a known gap.`;
  const isWithinGap = computed < min ? computed >= worst : computed <= worst;
  return isWithinGap ? undefined : `“${label}” misses by more than its known gap allows.`;
}

export function judge(checks: Check[], knownGaps: KnownGap[] = []): Verdict {
  const worstOf = new Map(knownGaps.flatMap(({ worst }) => Object.entries(worst)));
  const failures: string[] = [];
  const judged = checks.map((check): JudgedCheck => {
    const failure = failureOf(check, worstOf.get(check.label));
    if (failure) failures.push(failure);
    return { ...check, state: failure ? 'failed' : isMet(check) ? 'passed' : 'gap' };
  });
  for (const label of worstOf.keys())
    if (!checks.some((check) => check.label === label)) failures.push(`The known gap “${label}” names no check.`);
  if (checks.length === 0) failures.push('The case checks nothing.');
  return { state: failures.length > 0 ? 'failed' : worstOf.size > 0 ? 'gap' : 'passed', checks: judged, failures };
}

/** Such as "41 cases: 35 passed, 6 with a known gap, 0 failed". `states` are those of the cases that have run. */
export function tally(states: State[], total: number = states.length): string {
  const count = (state: State): number => states.filter((each) => each === state).length;
  const cases = states.length < total ? `${states.length} of ${total} cases run` : `${total} cases`;
  return `${cases}: ${count('passed')} passed, ${count('gap')} with a known gap, ${count('failed')} failed`;
}
