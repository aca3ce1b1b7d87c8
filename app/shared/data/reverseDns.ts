import { PlinthError } from '../PlinthError';

/** Names that begin with their author's domain do not clash. */
export function checkReverseDns(noun: string, name: string): void {
  if (/^[a-z][a-z\d-]*(\.[\w-]+)+$/i.test(name)) return;
  throw new PlinthError(
    'invalid-argument',
    `The ${noun} "${name}" needs a reverse-DNS name, such as com.example.wave`,
  );
}
