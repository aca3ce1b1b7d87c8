import type { Plain } from '../../shared/data/Plain';
import { reportError } from '../connection/notices';
import type { GadgetProps } from './ValueSource';

/** Commits a value that was picked with one click. */
export function setValue({ parameter, source }: GadgetProps, value: Plain): void {
  source.commit(parameter.key, { kind: 'value', value }).catch(reportError);
}
