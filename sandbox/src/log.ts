/** The part of pino's logger that the sandbox uses. */
export interface Log {
  warn(details: { reason: string }, message: string): void;
  error(details: { reason: string }, message: string): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** For the operator: with the error behind it, which users are not shown. */
export const reasonOf = (error: unknown): string =>
  error instanceof Error && error.cause ? `${error.message} (${messageOf(error.cause)})` : messageOf(error);
