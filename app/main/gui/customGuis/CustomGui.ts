import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { findSession } from '../dialogs/running/DialogHost';
import * as ids from '../dialogs/dialogIds';
import { FAILED } from '../dialogs/running/DialogSession';
import type { ValueOptions } from '../dialogs/elements/GadgetValues';
import { GeDialog } from '../dialogs/GeDialog';
import { MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION_ID } from './customGuiIds';

export function isNotification(msg: BaseContainer): boolean {
  return msg.getInt32(MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION_ID) !== 0;
}

/** A dialog that shows one parameter. `initValues` is called again whenever the value has changed. */
export class CustomGui extends GeDialog {
  readonly #parameter: DescEntry;
  #value: GeData;
  #isTristate = false;

  constructor(parameter: DescEntry) {
    super();
    this.#parameter = parameter;
    this.#value = parameter.getDefault();
  }

  /** Its label, type, unit and limits. */
  getParameter(): DescEntry {
    return this.#parameter;
  }

  /** That of the first node, if they differ. */
  getValue(): GeData {
    return this.#value;
  }

  /** Whether the nodes that are shown have different values. */
  isValueTristate(): boolean {
    return this.#isTristate;
  }

  /** For whatever holds the GUI. It sends no BFM_ACTION. */
  setValue(value: GeData, { tristate = false }: ValueOptions = {}): void {
    this.#value = value;
    this.#isTristate = tristate;
    if (findSession(this)?.send(new BaseContainer(ids.BFM_INITVALUES)) === FAILED) this.close();
  }

  /** A BFM_ACTION makes its BFM_ACTION_VALUE the value, unless it is a notification. */
  override sendParentMessage(msg: BaseContainer): BaseContainer {
    if (!(msg instanceof BaseContainer) || msg.getId() !== ids.BFM_ACTION)
      return super.sendParentMessage(msg);
    const action = msg.getClone();
    action.setInt32(ids.BFM_ACTION_ID, this.getId());
    if (!isNotification(action)) {
      const value = constrain(this.#parameter, action.getData(ids.BFM_ACTION_VALUE));
      action.setData(ids.BFM_ACTION_VALUE, value);
      this.setValue(value);
    }
    return super.sendParentMessage(action);
  }
}
