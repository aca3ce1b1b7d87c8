export const ERROR_CODES = [
  'invalid-argument',
  'illegal-state',
  'not-found',
  'wrong-format',
  'damaged',
  'io',
  'limit',
  'cancelled',
  'freed',
  'unexpected',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** A failure whose message is fit to show: it names the file or field, and the cause. */
export class PlinthError extends Error {
  override readonly name = 'PlinthError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): ErrorCode {
  return error instanceof PlinthError ? error.code : 'unexpected';
}

/** The same failure, with what was being done put in front of its cause. */
export function withContext(context: string, error: unknown): PlinthError {
  return new PlinthError(codeOf(error), `${context}: ${messageOf(error)}`, { cause: error });
}

/** For input that cannot be taken. The caller adds what it was meant for. */
export function refusal(cause: string): PlinthError {
  return new PlinthError('invalid-argument', cause);
}
