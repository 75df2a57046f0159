/** The reference cases as parts of the validation page. */
import { CHECK_HEADINGS, checkCells, checkName } from '../../src/analysis/verification/checkText';
import { KIND_NAMES, KINDS, type ReferenceCase } from '../../src/analysis/verification/referenceCase';
import {
  type JudgedCheck,
  type State,
  STATE_LABELS,
  tally,
  type Verdict,
} from '../../src/analysis/verification/verdict';
import { markdownTable } from '../markdown';

export type JudgedCase = ReferenceCase & Verdict;

const STATES: State[] = ['passed', 'gap', 'failed'];

function checkTable(checks: JudgedCheck[]): string {
  const result = ({ state }: JudgedCheck): string =>
    state === 'passed' ? STATE_LABELS[state] : `**${STATE_LABELS[state]}**`;
  return markdownTable(
    ['Check', ...CHECK_HEADINGS, 'Result'],
    checks.map((check) => [checkName(check), ...checkCells(check), result(check)]),
  );
}

function summary(cases: JudgedCase[]): string {
  const rows = KIND_NAMES.map((kind) => [
    KINDS[kind].label,
    KINDS[kind].meaning,
    ...STATES.map((state) => String(cases.filter((each) => each.kind === kind && each.state === state).length)),
  ]);
  const table = markdownTable(['Kind', 'What it shows', ...STATES.map((state) => STATE_LABELS[state])], rows);
  return `There are ${tally(cases.map(({ state }) => state))}.\n\n${table}`;
}

/** Failures, if there are any, and then the known gaps, with only the checks that miss. */
function misses(cases: JudgedCase[]): string {
  const ofState = (state: State): JudgedCase[] => cases.filter((each) => each.state === state);
  return [...ofState('failed'), ...ofState('gap')]
    .flatMap(({ title, kind, state, failures, knownGaps = [], checks }) => [
      `### ${title}`,
      [
        `_${KINDS[kind].label}._`,
        ...(state === 'failed' ? ['**Failed.**', ...failures] : []),
        ...knownGaps.map(({ cause }) => cause),
      ].join(' '),
      checkTable(checks.filter((check) => check.state !== 'passed')),
    ])
    .join('\n\n');
}

function dataSets(cases: JudgedCase[]): string {
  const used = new Set(cases.flatMap(({ data }) => data ?? []));
  return markdownTable(
    ['Data', 'Source', 'Terms'],
    [...used].map(({ name, credit, terms }) => [name, credit, terms]),
  );
}

/** The page's blocks by name. Each kind of case has its own. */
const NO_CASE = 'There is no case of this kind.';

export function caseBlocks(unsorted: JudgedCase[]): Record<string, string> {
  const ofKind = (kind: string): JudgedCase[] => unsorted.filter((each) => each.kind === kind);
  const cases = KIND_NAMES.flatMap(ofKind);
  const listing = ({ title, source, checks }: JudgedCase): string =>
    `**${title}.** Source: ${source}.\n\n${checkTable(checks)}`;
  return {
    summary: summary(cases),
    gaps: misses(cases),
    data: dataSets(cases),
    ...Object.fromEntries(KIND_NAMES.map((kind) => [kind, ofKind(kind).map(listing).join('\n\n') || NO_CASE])),
  };
}
