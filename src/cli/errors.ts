export const EXIT = { done: 0, fault: 1, badInput: 2, solverStopped: 3 } as const;

/** Ends a command with one message on standard error. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
  ) {
    super(message);
  }
}

export function systemErrorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
