import { PlinthError } from '../PlinthError';

/** The cause alone; the caller names the field. */
export function formulaError(cause: string): PlinthError {
  return new PlinthError('invalid-argument', cause);
}
