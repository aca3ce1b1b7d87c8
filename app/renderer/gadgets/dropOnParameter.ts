import { readDrop } from '../connection/dragData';
import { reportError } from '../connection/notices';
import type { GadgetProps } from './ValueSource';

export function dropOnParameter({ parameter, source }: GadgetProps, transfer: DataTransfer): void {
  readDrop(transfer)
    .then((payload) => source.drop(parameter.key, payload))
    .catch(reportError);
}
