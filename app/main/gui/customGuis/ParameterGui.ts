import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { DescID } from '../../../shared/description/DescID';
import { applyAction } from '../../managers/parameters/applyAction';
import { keysSetTogether } from '../../managers/parameters/keysSetTogether';
import type { ParameterManager } from '../../managers/parameters/ParameterManager';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import * as node from '../../scene/messages/nodeMessages';
import { readParameter } from '../../scene/parameters/parameterAccess';
import { type DialogHost, findSession } from '../dialogs/running/DialogHost';
import * as ids from '../dialogs/dialogIds';
import type { DialogParent, DialogSession } from '../dialogs/running/DialogSession';
import { type CustomGui, isNotification } from './CustomGui';
import * as own from './customGuiIds';
import { customGuiPlugins, openCustomGui } from './customGuiPlugins';

export type Parameters = Pick<ParameterManager, 'subjects' | 'typing'>;

export interface GuiRequest {
  readonly subject: number;
  readonly key: string;
  readonly customGui: number;
}

/** A custom GUI in a row of the Attribute Manager: it keeps the GUI and the row's nodes in step. */
export class ParameterGui {
  /** As it was when this was made; a reload replaces it. */
  readonly registered;
  private readonly gui: CustomGui | null = null;
  private isDragging = false;

  constructor(
    readonly request: GuiRequest,
    host: DialogHost,
    private readonly parameters: Parameters,
    private readonly onAction: () => void,
  ) {
    this.registered = customGuiPlugins.find(request.customGui);
    const entry = this.members()[0]?.entry;
    if (!entry) return;
    const parent: DialogParent = {
      id: entry.id.at(0).id,
      send: (msg) => this.receive(msg),
      overhear: (msg) => this.overhear(msg),
    };
    this.gui = openCustomGui(request.customGui, entry, (gui) => {
      this.showValue(gui, true);
      // The title names the undo step.
      void host.open(gui, ids.DLG_TYPE.ASYNC, { title: `Set ${entry.label}` }, parent);
    });
  }

  /** Undefined if the GUI is missing, has failed or has closed. */
  get session(): DialogSession | undefined {
    return this.gui ? findSession(this.gui) : undefined;
  }

  update(): void {
    if (this.gui?.isOpen()) this.showValue(this.gui, false);
  }

  private members(): { shown: BaseList2D; entry: DescEntry }[] {
    return this.parameters.subjects.nodesOf(this.request.subject).flatMap((shown) => {
      const entry = shown.getDescription().find(this.request.key);
      return entry ? { shown, entry } : [];
    });
  }

  private showValue(gui: CustomGui, isFirst: boolean): void {
    const [value, ...others] = this.members().map(({ shown, entry }) =>
      readParameter(shown, entry),
    );
    if (!value) return;
    const tristate = others.some((other) => !other.equals(value));
    if (isFirst || tristate !== gui.isValueTristate() || !value.equals(gui.getValue()))
      gui.setValue(value, { tristate });
  }

  private overhear(msg: BaseContainer): void {
    const id = msg.getId();
    if (id === ids.BFM_ACTION) this.isDragging = msg.getBool(ids.BFM_ACTION_INDRAG);
    if (id === ids.BFM_INTERACTSTART)
      this.tell((descId) => ({ type: node.MSG_DESCRIPTION_USERINTERACTION_START, descId }));
    if (id === ids.BFM_INTERACTEND)
      this.tell((descId) => ({ type: node.MSG_DESCRIPTION_USERINTERACTION_END, descId }));
  }

  private receive(msg: BaseContainer): void {
    if (msg.getId() !== ids.BFM_ACTION) return;
    const { subjects, typing } = this.parameters;
    const { subject, key } = this.request;
    const { nodes, first, entry } = subjects.resolve(subject, key);
    // The nodes may refuse the value or make another of it, and the GUI must then show theirs.
    this.onAction();
    typing.doc.transact(`Set ${entry.label}`, () => {
      if (isNotification(msg)) {
        this.tell((descId) => ({
          type: node.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION,
          descId,
          customGuiId: msg.getInt32(own.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION_ID),
          subId: msg.getInt32(ids.BFM_ACTION_VALUE),
          data: msg.getContainer(own.MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION_CONTENT),
        }));
        return;
      }
      const value = entry.toPlain(msg.getData(ids.BFM_ACTION_VALUE));
      const keys = keysSetTogether(first.getDescription(), entry, subjects.selectedKeysOf(subject));
      for (const each of keys)
        applyAction(nodes, each, { kind: 'value', value }, typing, this.isDragging);
    });
  }

  private tell(messageFor: (descId: DescID) => node.NodeMessage): void {
    for (const { shown, entry } of this.members()) shown.message(messageFor(entry.id));
  }
}
