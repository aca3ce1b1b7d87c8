import { PlinthError } from '../PlinthError';

/** For the `default` of a switch: it compiles only when every case is handled. */
export function assertNever(value: never): never {
  const given: unknown = value;
  const text = typeof given === 'object' ? JSON.stringify(given) : String(value);
  throw new PlinthError('unexpected', `No case handles ${text}`);
}
