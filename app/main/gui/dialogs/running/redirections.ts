import type { BaseContainer } from '../../../../shared/data/BaseContainer';
import { BFM_CORE_ID, BFM_CORE_MESSAGE, BFM_SYNC_MESSAGE } from '../../input/inputIds';
import * as ids from '../dialogIds';
import type { GeDialog } from '../GeDialog';

interface Redirection {
  /** Names the handler when it fails. */
  readonly method: keyof GeDialog;
  readonly call: (dialog: GeDialog, msg: BaseContainer) => unknown;
}

const CORE: Redirection = {
  method: 'coreMessage',
  call: (dialog, msg) => dialog.coreMessage(msg.getInt32(BFM_CORE_ID), msg),
};

/** Where a message goes that `message` has not handled. */
export const REDIRECTIONS = new Map<number, Redirection>([
  [ids.BFM_INIT, { method: 'createLayout', call: (dialog) => dialog.createLayout() }],
  [ids.BFM_INITVALUES, { method: 'initValues', call: (dialog) => dialog.initValues() }],
  [
    ids.BFM_ACTION,
    {
      method: 'command',
      call: (dialog, msg) => dialog.command(msg.getInt32(ids.BFM_ACTION_ID), msg),
    },
  ],
  [
    ids.BFM_CHECKCLOSE,
    {
      method: 'askClose',
      call: (dialog, msg) => dialog.askClose(msg.getInt32(ids.BFM_ACTION_ID) === ids.DLG_OK),
    },
  ],
  [ids.BFM_TIMER_MESSAGE, { method: 'timer', call: (dialog, msg) => dialog.timer(msg) }],
  [BFM_CORE_MESSAGE, CORE],
  [BFM_SYNC_MESSAGE, CORE],
  [ids.BFM_DESTROY, { method: 'destroyWindow', call: (dialog) => dialog.destroyWindow() }],
]);
