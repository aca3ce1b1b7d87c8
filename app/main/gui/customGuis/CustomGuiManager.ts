import { BaseContainer } from '../../../shared/data/BaseContainer';
import { findParameterType } from '../../../shared/description/parameterTypes';
import * as bfm from '../../../shared/protocol/customGuiMessages';
import { Manager, type ManagerContext } from '../../managers/Manager';
import type { DialogHost } from '../dialogs/running/DialogHost';
import type { DialogSession } from '../dialogs/running/DialogSession';
import { findGadget } from '../dialogs/running/gadgetActions';
import { BFM_GETFOCUSBEFOREUPDATE, BFM_SETFOCUSAFTERUPDATE } from './customGuiIds';
import { customGuiPlugins } from './customGuiPlugins';
import { type GuiRequest, ParameterGui, type Parameters } from './ParameterGui';

type Row = Pick<GuiRequest, 'subject' | 'key'>;

const isSameRow = (a: Row, b: Row): boolean => a.subject === b.subject && a.key === b.key;

/** Runs the custom GUIs that one window's rows ask for. */
export class CustomGuiManager extends Manager {
  private readonly slots = new Map<number, ParameterGui>();
  private isListStale = false;
  /** The row whose gadget was switched last, and what its GUI said of the focus. */
  private switched: (Row & { readonly focus: BaseContainer; isDue: boolean }) | null = null;

  constructor(
    context: ManagerContext,
    private readonly host: DialogHost,
    private readonly parameters: Parameters,
  ) {
    super(context, bfm.CUSTOM_GUIS);
    const { channel } = this;
    this.watch(context.scene.changed);
    this.watch(context.scene.refreshed);
    this.watch(customGuiPlugins.changed, () => (this.isListStale = true));
    channel.handle(bfm.BFM_CUSTOMGUI_SUBSCRIBE, () => this.sendList());
    channel.handle(bfm.BFM_CUSTOMGUI_OPEN, ({ slot, ...request }) => this.open(slot, request));
    channel.handle(bfm.BFM_CUSTOMGUI_CLOSE, ({ slot }) => this.close(slot));
    channel.handle(bfm.BFM_CUSTOMGUI_SWITCH, (row) => this.noteSwitch(row));
    context.window.closed.subscribe(() => this.slots.forEach((_, slot) => this.close(slot)));
  }

  protected flush(): void {
    if (this.isListStale) this.sendList();
    for (const [slot, gui] of [...this.slots]) {
      const { request, registered } = gui;
      if (registered === customGuiPlugins.find(request.customGui)) gui.update();
      else this.open(slot, request);
    }
  }

  private sendList(): void {
    this.isListStale = false;
    const guis = [...customGuiPlugins].map(({ id, name, dataTypes }) => ({
      customGui: id,
      label: name,
      types: dataTypes.flatMap((dtype) => findParameterType(dtype)?.name ?? []),
    }));
    this.channel.post(bfm.BFM_CUSTOMGUI_LIST, { guis });
  }

  private open(slot: number, request: GuiRequest): void {
    this.close(slot);
    const gui = new ParameterGui(request, this.host, this.parameters, () => this.invalidate());
    const { session } = gui;
    this.slots.set(slot, gui);
    this.channel.post(bfm.BFM_CUSTOMGUI_SHOWN, { slot, dialog: session?.number ?? null });
    session?.ended.subscribe(() => {
      if (this.slots.get(slot) === gui)
        this.channel.post(bfm.BFM_CUSTOMGUI_SHOWN, { slot, dialog: null });
    });
    if (session && this.switched?.isDue && isSameRow(this.switched, request)) {
      this.switched.isDue = false;
      restoreFocus(session, this.switched.focus);
    }
  }

  private close(slot: number): void {
    const session = this.slots.get(slot)?.session;
    this.slots.delete(slot);
    session?.close(false);
  }

  private noteSwitch(row: Row): void {
    const session = [...this.slots.values()].find(({ request }) =>
      isSameRow(request, row),
    )?.session;
    // What a GUI said is kept while the row shows a built-in gadget.
    const kept = !session && this.switched && isSameRow(this.switched, row) && this.switched.focus;
    const focus = kept || new BaseContainer(BFM_SETFOCUSAFTERUPDATE);
    session?.send(new BaseContainer(BFM_GETFOCUSBEFOREUPDATE), undefined, focus);
    this.switched = { ...row, focus, isDue: true };
  }
}

/** The first gadget gets the focus, unless the GUI sees to it. */
function restoreFocus(session: DialogSession, focus: BaseContainer): void {
  if (session.send(focus.getClone()) === true) return;
  const { layout, dialog } = session;
  const first = layout.all.find(
    ({ id, key }) =>
      id !== 0 && (findGadget(layout, key)?.entry.type.name ?? 'statictext') !== 'statictext',
  );
  if (first) dialog.activate(first.id);
}
