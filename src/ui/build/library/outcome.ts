import type { Result } from '../../../model/result';
import type { Design } from '../../../state/persistence/library';

export interface Outcome {
  text: string;
  /** What was deleted or replaced. */
  lost?: Design;
}

export type Report = <T>(result: Result<T>, describe: (value: T) => Outcome) => void;
