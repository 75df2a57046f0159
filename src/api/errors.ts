import { describeProblems, type Problem, type Result } from '../model/result';

/** A model, sheet, link or option that cannot be used. The command exits with 2 for it. */
export class InputError extends Error {
  override name = 'InputError';
  /** All that were found, of which the message names the first few. */
  readonly problems: Problem[];

  constructor(cause: string | Problem[]) {
    const problems = typeof cause === 'string' ? [{ path: [], message: cause }] : cause;
    super(describeProblems(problems));
    this.problems = problems;
  }
}

export function accepted<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new InputError(result.problems);
}
