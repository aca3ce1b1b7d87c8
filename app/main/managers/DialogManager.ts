import { BaseContainer } from '../../shared/data/BaseContainer';
import type { GeData } from '../../shared/data/GeData';
import { constrain } from '../../shared/description/constrain';
import * as bfm from '../../shared/protocol/dialogMessages';
import type { ActionValue } from '../../shared/protocol/interactionMessages';
import type { Gadget } from '../gui/dialogs/elements/DialogElement';
import { receiveEvent } from '../gui/dialogs/running/dialogEvents';
import type { DialogHost, ElementAsker } from '../gui/dialogs/running/DialogHost';
import * as ids from '../gui/dialogs/dialogIds';
import { type DialogSession, FAILED } from '../gui/dialogs/running/DialogSession';
import { dialogValues, dialogView } from '../gui/dialogs/running/dialogViews';
import { findGadget, sendAction, valueAfter } from '../gui/dialogs/running/gadgetActions';
import { handleGadgetRequests } from '../gui/dialogs/running/gadgetRequests';
import { openDockedDialog } from '../gui/dialogs/registerDialogPlugin';
import type { TypingContext } from './parameters/applyAction';
import { Manager, type ManagerContext } from './Manager';

interface Drag {
  readonly session: DialogSession;
  readonly before: Gadget;
  latest: Gadget;
  isKept: boolean;
}

/** What the window has of a dialog, as JSON. */
interface Sent {
  readonly layout: string;
  readonly values: ReadonlyMap<string, string>;
}

/** Shows the open dialogs in one window, and turns what the user does there into their messages. */
export class DialogManager extends Manager {
  private isSubscribed = false;
  private sent = new WeakMap<DialogSession, Sent>();
  private sentOrder = '';
  private drag: Drag | null = null;

  constructor(
    context: ManagerContext,
    private readonly host: DialogHost,
    private readonly parameters: { readonly typing: TypingContext },
  ) {
    super(context, bfm.DIALOGS);
    const { channel } = this;
    this.watch(host.changed);
    channel.handle(bfm.BFM_DIALOGS_SUBSCRIBE, () => {
      Object.assign(this, { isSubscribed: true, sent: new WeakMap(), sentOrder: '' });
      host.askers = [...host.askers, this.ask];
      this.invalidate();
    });
    context.window.closed.subscribe(() => {
      host.askers = host.askers.filter((asker) => asker !== this.ask);
    });
    this.watch(host.reopened, ({ number }) =>
      channel.post(bfm.BFM_DIALOG_REVEAL, { dialog: number }),
    );
    channel.handle(bfm.BFM_DIALOG_EVENT, ({ dialog, event }) => {
      const session = host.find(dialog);
      if (session) receiveEvent(session, event);
    });
    channel.handle(bfm.BFM_DIALOG_RESTORE, ({ pluginId }) => {
      const isOpen = host.sessions.some((session) => session.pluginId === pluginId);
      if (!isOpen) openDockedDialog(pluginId);
      return host.sessions.some(
        (session) => session.pluginId === pluginId && session.type === ids.DLG_TYPE.DOCKED,
      );
    });
    handleGadgetRequests(channel, {
      host,
      context,
      parameters,
      change: (dialog, key, value) =>
        this.change(dialog, key, (gadget) => constrain(gadget.entry, value(gadget))),
    });
    channel.handle(ids.BFM_ACTION, ({ subject, id, value }) => this.act(subject, id, value));
    channel.handle(ids.BFM_INTERACTEND, ({ escape }) => this.endDrag(escape));
    channel.handle(bfm.BFM_CHECKCLOSE, ({ dialog }) => host.find(dialog)?.requestClose(false));
    channel.handle(bfm.BFM_DIALOG_FRAME, ({ dialog, frame }) => {
      const session = host.find(dialog);
      if (!session) return;
      session.frame = frame;
      host.raise(session);
    });
  }

  private readonly ask: ElementAsker = async ({ number }, key, request) => {
    // The handler that asks ends first, and the window gets what it changed.
    await Promise.resolve();
    this.flush();
    return this.channel
      .call(bfm.BFM_DIALOG_REQUEST, { dialog: number, key, request })
      .catch((error: unknown) => {
        this.context.prompts.reportError(error);
        return null;
      });
  };

  protected flush(): void {
    if (!this.isSubscribed || this.host.isStopped) return;
    for (const session of this.host.sessions) this.show(session);
    const dialogs = this.host.sessions.map(({ number }) => number);
    if (dialogs.join() !== this.sentOrder) this.channel.post(bfm.BFM_DIALOG_ORDER, { dialogs });
    this.sentOrder = dialogs.join();
  }

  private show(session: DialogSession): void {
    const view = dialogView(session);
    const values = dialogValues(session.layout, this.context);
    const before = this.sent.get(session);
    const now = {
      layout: JSON.stringify([view.title, view.menus, view.root]),
      values: new Map(values.map(([key, value]) => [key, JSON.stringify(value)])),
    };
    this.sent.set(session, now);
    const dialog = session.number;
    const changed = values.filter(([key]) => before?.values.get(key) !== now.values.get(key));
    if (before?.layout !== now.layout)
      this.channel.post(bfm.BFM_DIALOG_LAYOUT, { dialog, view, values });
    else if (changed.length > 0)
      this.channel.post(bfm.BFM_DIALOG_VALUES, { dialog, values: changed });
  }

  private act(dialog: number, key: string, action: ActionValue): Promise<void> {
    return this.change(
      dialog,
      key,
      (gadget) => valueAfter(gadget, key, action, this.parameters.typing),
      action.kind === 'reset' ? [ids.BFM_ACTION_RESET] : [],
    );
  }

  private async change(
    dialog: number,
    key: string,
    newValue: (gadget: Gadget) => GeData,
    flags: readonly number[] = [],
  ): Promise<void> {
    const session = this.host.find(dialog);
    const gadget = session && findGadget(session.layout, key);
    // An edit may be on its way while its gadget goes.
    if (!session || !gadget) return;
    const { isDragging } = this.interaction;
    const isSameDrag =
      isDragging && this.drag?.session === session && this.drag.before.key === gadget.key;
    const before = (isSameDrag ? this.drag?.before : undefined) ?? gadget;
    const latest = {
      ...gadget,
      data: newValue(before),
      isMixed: false,
    };
    if (isDragging) {
      this.dragTo(
        isSameDrag && this.drag ? this.drag : { session, before, latest, isKept: false },
        latest,
      );
      return;
    }
    let answer: unknown;
    session.keepOpenDuring(() =>
      this.interaction.apply(session.layout.title, () => {
        session.send(new BaseContainer(ids.BFM_INTERACTSTART));
        answer = sendAction(session, latest, flags);
        session.send(new BaseContainer(ids.BFM_INTERACTEND));
      }),
    );
    if (gadget.closes && ((await answer) !== FAILED || gadget.closes === 'cancel'))
      await session.requestClose(gadget.closes === 'accept');
  }

  private dragTo(drag: Drag, latest: Gadget): void {
    const { session } = drag;
    this.drag = Object.assign(drag, { latest });
    this.interaction.apply(
      session.layout.title,
      () => void sendAction(session, latest, [ids.BFM_ACTION_INDRAG]),
      {
        start: () => void session.send(new BaseContainer(ids.BFM_INTERACTSTART)),
        // Also reached when the window goes in mid-drag.
        end: () => {
          this.drag = null;
          if (!drag.isKept) sendAction(session, drag.before, [ids.BFM_ACTION_ESC]);
          session.send(new BaseContainer(ids.BFM_INTERACTEND));
        },
      },
    );
  }

  private endDrag(escape: boolean): void {
    const { drag, interaction } = this;
    if (drag && !escape && interaction.isDragging) {
      const { session, latest } = drag;
      drag.isKept = true;
      // A dialog that closed in mid-drag cannot repeat its last tick, which therefore stays.
      if (session.isOpen && session.layout.find(latest.key))
        interaction.apply(session.layout.title, () => {
          drag.isKept = sendAction(session, latest, []) !== FAILED;
        });
    }
    interaction.end(escape || drag?.isKept === false);
    this.drag = null;
  }
}
