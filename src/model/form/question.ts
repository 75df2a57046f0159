import type { Dimension } from '../dimensions';
import type { Filled, NumberKey } from './answers';

export type Range = [min: number, max: number];

export interface Question {
  key: NumberKey;
  label: string;
  help?: string;
  dimension: Dimension;
  /** These three may read the choices, and the numbers of earlier questions. */
  range(known: Filled): Range;
  assume(known: Filled): number;
  applies?(known: Filled): boolean;
  /** Significant figures of the assumed value; three if left out. */
  figures?: number;
}
