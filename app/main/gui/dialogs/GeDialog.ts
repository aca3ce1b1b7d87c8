import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { DialogFrame } from '../../../shared/protocol/dialogViews';
import { activeDialogHost, findSession } from './DialogHost';
import { type DialogType, DLG_TYPE } from './dialogIds';
import { layoutOf, requireText } from './DialogLayout';
import { GadgetValues } from './GadgetValues';

export interface DialogOpenOptions extends DialogFrame {
  /** The title, unless the dialog sets its own. */
  readonly title?: string;
}

/** A window that is built and run from the main process. What its handlers change in the open document can be undone. */
export class GeDialog extends GadgetValues {
  /** Settles once the dialog has closed: true after OK or `close(true)`. Its values can still be read then. */
  open(type: DialogType = DLG_TYPE.MODAL, options: DialogOpenOptions = {}): Promise<boolean> {
    return activeDialogHost().open(this, type, options);
  }

  /** Does not call `askClose`. In a handler, it takes effect when the handler has returned. */
  close(isAccepted = false): void {
    findSession(this)?.close(isAccepted);
  }

  isOpen(): boolean {
    return findSession(this) !== undefined;
  }

  setTitle(title: string): void {
    layoutOf(this).setTitle(requireText(title, 'A title'));
  }

  /** Gets every message first. True means handled: the message is then not redirected to the methods below. */
  message(_msg: BaseContainer, _result: BaseContainer): boolean {
    return false;
  }

  /** BFM_INIT. Return false to keep the dialog from opening. */
  createLayout(): unknown {
    return true;
  }

  /** BFM_INITVALUES. Return false to keep the dialog from opening. */
  initValues(): unknown {
    return true;
  }

  /** BFM_ACTION. What it changes before its first `await` is part of the interaction's undo step. */
  command(_id: number, _msg: BaseContainer): unknown {
    return true;
  }

  /** BFM_CHECKCLOSE. True keeps the dialog open. */
  askClose(_isAccepted: boolean): boolean | Promise<boolean> {
    return false;
  }

  /** BFM_DESTROY. */
  destroyWindow(): unknown {
    return undefined;
  }
}
