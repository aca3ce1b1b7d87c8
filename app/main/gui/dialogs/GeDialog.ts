import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { refusal } from '../../../shared/PlinthError';
import type { DialogFrame } from '../../../shared/protocol/dialogViews';
import type { PluginResourceOptions } from '../../plugins/resources/pluginResources';
import { addCustomGui, findCustomGui } from '../customGuis/addCustomGui';
import type { CustomGui } from '../customGuis/CustomGui';
import { addUserArea, attachUserArea } from '../userAreas/attachUserArea';
import type { GeUserArea } from '../userAreas/GeUserArea';
import type { GadgetOptions } from './building/addGadget';
import { attachSubDialog } from './running/attachSubDialog';
import { buildFromResource } from './building/buildFromResource';
import type { Placement } from './elements/DialogElement';
import { noticeAbout } from './running/dialogEvents';
import { activeDialogHost, findSession } from './running/DialogHost';
import { BFH_SCALEFIT, BFM_LAYOUT_CHANGED, type DialogType, DLG_TYPE } from './dialogIds';
import { layoutOf, requireText } from './elements/DialogLayout';
import { GadgetValues } from './elements/GadgetValues';
import { askElement, sendToElement } from './elements/sendToElement';
import { revealElement } from './elements/tabs';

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

  /** Sends BFM_TIMER_MESSAGE at this interval while the dialog is open. 0 stops it. */
  setTimer(milliseconds: number): void {
    if (!(milliseconds >= 0 && milliseconds < 2 ** 31))
      throw refusal(`A timer cannot run every ${milliseconds} ms`);
    findSession(this)?.setTimer(milliseconds);
  }

  /** Gives the element the focus, and shows its tab. */
  activate(id: number): void {
    const layout = layoutOf(this);
    const element = layout.get(id);
    revealElement(layout, element);
    void askElement(this, element.key, { kind: 'activate' });
  }

  /** To a text field, a status or progress bar, or a sub-dialog. The answer is nil if no window shows the element. */
  sendMessage(id: number, msg: BaseContainer): Promise<GeData> {
    return sendToElement(this, id, msg);
  }

  /** A place for `attachSubDialog`. */
  addSubDialog(id: number, placement?: Placement): void {
    layoutOf(this).add(id, { flags: BFH_SCALEFIT, ...placement }, () => ({
      kind: 'subDialog',
      dialog: 0,
    }));
  }

  attachSubDialog(dialog: GeDialog, id: number): void {
    if (!(dialog instanceof GeDialog)) throw refusal('A sub-dialog must be a GeDialog');
    attachSubDialog(this, dialog, id);
  }

  /** Adds the elements of `res/dialogs/NAME.res` in the plugin's folder. */
  loadDialogResource(name: string, options: PluginResourceOptions = {}): void {
    buildFromResource(this, requireText(name, "A resource's name"), options);
  }

  /** The custom GUI that a `param` declaration names, under its id. Null if the type's own gadget stands in. */
  addCustomGui(parameter: DescEntry, placement?: Placement): CustomGui | null {
    return addCustomGui(this, parameter, placement);
  }

  findCustomGui(id: number): CustomGui | null {
    return findCustomGui(this, id);
  }

  /** The id of a sub-dialog's place in its parent, or 0. */
  getId(): number {
    return findSession(this)?.parent?.id ?? 0;
  }

  /** Gives what the parent's `message` wrote into its `result`. */
  sendParentMessage(msg: BaseContainer): BaseContainer {
    if (!(msg instanceof BaseContainer)) throw refusal('A message must be a BaseContainer');
    const result = new BaseContainer();
    findSession(this)?.parent?.send(msg, result);
    return result;
  }

  override layoutChanged(id: number): void {
    super.layoutChanged(id);
    this.sendParentMessage(noticeAbout(BFM_LAYOUT_CHANGED, this.getId()));
  }

  /** A place for `attachUserArea`. Screen readers call it by its name. */
  addUserArea(id: number, options?: GadgetOptions): void {
    addUserArea(layoutOf(this), id, options);
  }

  /** The area gets its first message once the running handler has returned. */
  attachUserArea(area: GeUserArea, id: number): void {
    attachUserArea(layoutOf(this), area, id);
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

  /** BFM_TIMER_MESSAGE. It edits the document within `doc.transact`. */
  timer(_msg: BaseContainer): unknown {
    return undefined;
  }

  /** BFM_DESTROY. */
  destroyWindow(): unknown {
    return undefined;
  }
}
