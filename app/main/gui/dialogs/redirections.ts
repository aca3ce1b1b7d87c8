import type { BaseContainer } from '../../../shared/data/BaseContainer';
import * as ids from './dialogIds';
import type { GeDialog } from './GeDialog';

interface Redirection {
  /** Names the handler when it fails. */
  readonly method: keyof GeDialog;
  readonly call: (dialog: GeDialog, msg: BaseContainer) => unknown;
}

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
  [ids.BFM_DESTROY, { method: 'destroyWindow', call: (dialog) => dialog.destroyWindow() }],
]);
