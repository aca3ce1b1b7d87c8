import { BaseContainer } from '../../../../shared/data/BaseContainer';
import { Emitter } from '../../../../shared/Emitter';
import type { DialogFrame } from '../../../../shared/protocol/dialogViews';
import type { OpenScene } from '../../../editor/OpenScene';
import { responsiblePlugin, runOnBehalfOf } from '../../../plugins/currentPlugin';
import { reportPluginFault } from '../../../plugins/pluginLog';
import * as ids from '../dialogIds';
import { type DialogLayout, layoutOf } from '../elements/DialogLayout';
import type { GeDialog } from '../GeDialog';
import { REDIRECTIONS } from './redirections';

/** What `send` gives for a handler that threw. */
export const FAILED = Symbol('failed');

/** What a sub-dialog lies in. */
export interface DialogParent {
  /** The id of its place there. */
  readonly id: number;
  send(msg: BaseContainer, result: BaseContainer): unknown;
  /** Is told of each message just before the sub-dialog gets it. */
  overhear?(msg: BaseContainer): void;
}

/** One opening of a dialog. Every message reaches the dialog through here. */
export class DialogSession {
  readonly plugin = responsiblePlugin();
  readonly layout: DialogLayout;
  /** The dialog is about to get its last message. */
  readonly ending = new Emitter();
  /** The dialog has had its last message. */
  readonly ended = new Emitter<boolean>();
  readonly outcome = new Promise<boolean>((resolve) => this.ended.subscribe(resolve));
  /** What the window last told of it. */
  readonly state = { focus: false, visible: false };
  isOpen = true;
  /** For a registered dialog. */
  pluginId?: string;
  parent?: DialogParent;
  private timer?: ReturnType<typeof setInterval>;
  private closing: { readonly isAccepted: boolean } | null = null;
  private depth = 0;

  constructor(
    readonly number: number,
    readonly dialog: GeDialog,
    readonly type: ids.DialogType,
    public frame: DialogFrame,
    private readonly scene: OpenScene,
  ) {
    this.layout = layoutOf(dialog);
  }

  start(): void {
    for (const id of [ids.BFM_INIT, ids.BFM_INITVALUES]) {
      const answer = this.send(new BaseContainer(id));
      if (answer === false || answer === FAILED) this.close(false);
    }
  }

  /** A handler that throws is reported, and leaves the document and the dialog as they were before `prepare`. */
  send(msg: BaseContainer, prepare?: () => void, result = new BaseContainer()): unknown {
    return this.handle(
      msg,
      result,
      (work) => this.scene.doc.transact(this.layout.title, work),
      prepare,
    );
  }

  /** Like `send`, but opens no transaction: one in the middle of a drag would make its preview stay. */
  notify(msg: BaseContainer, result = new BaseContainer()): unknown {
    return this.handle(msg, result, (work) => work());
  }

  private handle(
    msg: BaseContainer,
    result: BaseContainer,
    enclose: (work: () => void) => void,
    prepare?: () => void,
  ): unknown {
    if (!this.isOpen) return undefined;
    const { dialog, layout, closing } = this;
    const restoreLayout = layout.checkpoint();
    let method = 'message';
    const report = (error: unknown): typeof FAILED => {
      reportPluginFault(this.plugin, `${method} of the dialog "${layout.title}"`, error);
      return FAILED;
    };
    let answer: unknown;
    const deliver = (): void => {
      prepare?.();
      this.parent?.overhear?.(msg);
      answer = dialog.message(msg, result);
      const redirection = REDIRECTIONS.get(msg.getId());
      if (answer === true || !redirection) return;
      if (answer instanceof Promise) answer.catch(report);
      method = redirection.method;
      answer = redirection.call(dialog, msg);
    };
    this.keepOpenDuring(() => {
      try {
        enclose(() => runOnBehalfOf(this.plugin, deliver));
      } catch (error) {
        restoreLayout();
        this.closing = closing;
        answer = report(error);
      }
    });
    return answer instanceof Promise ? answer.catch(report) : answer;
  }

  /** A message from another dialog. Only an action is an edit. */
  relay(msg: BaseContainer, result: BaseContainer): unknown {
    return msg.getId() === ids.BFM_ACTION
      ? this.send(msg, undefined, result)
      : this.notify(msg, result);
  }

  setTimer(milliseconds: number): void {
    clearInterval(this.timer);
    if (milliseconds === 0) return;
    const tick = (): void => {
      // A handler that fails would fill the Console.
      if (this.notify(new BaseContainer(ids.BFM_TIMER_MESSAGE)) === FAILED) this.setTimer(0);
    };
    this.timer = setInterval(tick, milliseconds).unref();
  }

  /** A `close` in the work takes effect after it. */
  keepOpenDuring(work: () => void): void {
    this.depth++;
    try {
      work();
    } finally {
      this.depth--;
      this.finishClosing();
    }
  }

  /** Asks the dialog first. One whose `askClose` fails closes, or a modal one would lock the editor. */
  async requestClose(isAccepted: boolean): Promise<void> {
    const msg = new BaseContainer(ids.BFM_CHECKCLOSE);
    msg.setInt32(ids.BFM_ACTION_ID, isAccepted ? ids.DLG_OK : ids.DLG_CANCEL);
    const answer = await this.send(msg);
    if (answer !== true) this.close(isAccepted && answer !== FAILED);
  }

  close(isAccepted: boolean): void {
    this.closing ??= { isAccepted };
    this.finishClosing();
  }

  private finishClosing(): void {
    const { closing } = this;
    if (!closing || this.depth > 0 || !this.isOpen) return;
    this.depth++;
    this.ending.emit();
    this.send(new BaseContainer(ids.BFM_DESTROY));
    this.isOpen = false;
    this.setTimer(0);
    this.ended.emit(closing.isAccepted);
  }
}
