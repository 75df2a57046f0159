/** The reference cases are data, so that the tests, the docs and the page all run the same ones. */
import type { Check } from './check';
import type { DataSet } from './measurements';

/** What a case is compared with, which decides how much a pass proves. */
export const KINDS = {
  measured: {
    label: 'Measured',
    meaning: 'The answer is a measurement that no input was fitted to. A pass is a true prediction.',
  },
  fitted: {
    label: 'Fitted to',
    meaning:
      'Inputs or constants were fitted to these same measurements. A pass shows that the fit still holds, not that the lab can predict them.',
  },
  code: {
    label: 'Another code',
    meaning: 'Another program solved the same model. A pass shows that the two agree, not that the model is true.',
  },
  exact: {
    label: 'Exact',
    meaning: 'The answer follows from the equations. A pass shows that the lab solves them correctly.',
  },
  rule: {
    label: 'Engineering rule',
    meaning:
      'The answer is an empirical formula or a design rule, and the lab builds most of them in. A pass shows that the lab follows the rule, not that the rule is true.',
  },
};

export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** A miss that is understood and not yet mended. Its checks keep their true targets. */
export interface KnownGap {
  /** Whole sentences, shown to users. */
  cause: string;
  /** For each check that misses, by its label: the computed value beyond which the gap has grown. */
  worst: Record<string, number>;
}

interface CaseFields {
  id: string;
  title: string;
  /** Where the expected values come from. */
  source: string;
  knownGaps?: KnownGap[];
  run(): Check[];
}

/** A case that rests on other people's figures must credit them. */
export type ReferenceCase = CaseFields &
  ({ kind: 'exact' | 'rule'; data?: undefined } | { kind: 'measured' | 'fitted' | 'code'; data: DataSet });

export function hasKnownGap({ knownGaps = [] }: ReferenceCase): boolean {
  return knownGaps.length > 0;
}
