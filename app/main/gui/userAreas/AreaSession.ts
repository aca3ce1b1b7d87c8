import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Rect } from '../../../shared/protocol/displayList';
import type { AreaState } from '../../../shared/protocol/userAreaMessages';
import type { OpenScene } from '../../editor/OpenScene';
import { runOnBehalfOf } from '../../plugins/currentPlugin';
import { reportPluginFault } from '../../plugins/pluginLog';
import * as dialogIds from '../dialogs/dialogIds';
import { type DialogSession, FAILED } from '../dialogs/running/DialogSession';
import type { Recipient } from '../input/Recipient';
import { type AreaLink, areaLinks } from './areaLinks';
import { AREA_REDIRECTIONS } from './areaRedirections';
import { Damage } from './Damage';
import type { AreaSize, GeUserArea } from './GeUserArea';
import { Ticker } from './Ticker';
import * as ids from './userAreaIds';

const FADE_STEP_MS = 16;

/** One user area in an open dialog. Every message reaches the area through here. */
export class AreaSession implements AreaLink, Recipient {
  state: AreaState = { width: 0, height: 0, isVisible: false, hasFocus: false };
  isEnabled = true;
  minSize: AreaSize = { width: 0, height: 0 };
  readonly damage = new Damage();
  private readonly timer = new Ticker();
  private readonly fading = new Ticker();
  private isRunning = true;
  /** The id of the message that is being handled. */
  private handling = 0;

  constructor(
    readonly receiver: GeUserArea,
    readonly id: number,
    readonly session: DialogSession,
    private readonly scene: OpenScene,
    private readonly invalidate: () => void,
  ) {}

  start(): void {
    areaLinks.set(this.receiver, this);
    this.tell(dialogIds.BFM_INIT);
    this.tell(dialogIds.BFM_INITVALUES);
    this.measure();
    this.redraw();
  }

  stop(): void {
    this.tell(dialogIds.BFM_DESTROY);
    this.isRunning = false;
    this.timer.stop();
    this.fading.stop();
    areaLinks.delete(this.receiver);
  }

  send(msg: BaseContainer): unknown {
    return this.deliver(msg, new BaseContainer(), (work) =>
      this.scene.doc.transact(this.session.layout.title, work),
    );
  }

  notify(msg: BaseContainer, result = new BaseContainer()): unknown {
    return this.deliver(msg, result, (work) => work());
  }

  sendToParent(msg: BaseContainer): unknown {
    const answer =
      msg.getId() === dialogIds.BFM_ACTION ? this.session.send(msg) : this.session.notify(msg);
    return answer === FAILED ? false : answer;
  }

  setState(state: AreaState): void {
    const before = this.state;
    this.state = state;
    const announce = (id: number): void => {
      this.damage.add(id);
      this.invalidate();
      this.tell(id);
    };
    if (state.width !== before.width || state.height !== before.height) announce(ids.BFM_SIZED);
    if (state.isVisible !== before.isVisible)
      announce(state.isVisible ? dialogIds.BFM_VISIBLE_ON : dialogIds.BFM_VISIBLE_OFF);
    if (state.hasFocus !== before.hasFocus)
      announce(state.hasFocus ? dialogIds.BFM_GOTFOCUS : dialogIds.BFM_LOSTFOCUS);
  }

  redraw(part?: Rect): void {
    this.damage.add(this.handling, part);
    this.invalidate();
  }

  measure(): void {
    const result = new BaseContainer();
    this.notify(new BaseContainer(ids.BFM_CALCSIZE), result);
    this.minSize = {
      width: result.getFloat(ids.BFM_SIZE_WIDTH),
      height: result.getFloat(ids.BFM_SIZE_HEIGHT),
    };
  }

  layoutChanged(): void {
    this.measure();
    this.redraw();
    const msg = new BaseContainer(dialogIds.BFM_LAYOUT_CHANGED);
    msg.setInt32(dialogIds.BFM_LAYOUT_CHANGED, this.id);
    this.session.notify(msg);
  }

  setTimer(milliseconds: number): void {
    this.timer.stop();
    // A timer that fails would fill the Console.
    if (milliseconds > 0)
      this.timer.start(milliseconds, () => this.tell(dialogIds.BFM_TIMER_MESSAGE) !== FAILED);
  }

  fade(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    this.fading.start(FADE_STEP_MS, () => {
      const left = end - performance.now();
      const msg = new BaseContainer(ids.BFM_FADE);
      msg.setFloat(ids.BFM_FADE, left > 0 ? left / milliseconds : 0);
      return this.notify(msg) !== FAILED && left > 0;
    });
  }

  report(method: string, error: unknown): typeof FAILED {
    const { plugin, layout } = this.session;
    reportPluginFault(plugin, `${method} of a user area in "${layout.title}"`, error);
    return FAILED;
  }

  private tell(id: number): unknown {
    return this.notify(new BaseContainer(id));
  }

  private deliver(
    msg: BaseContainer,
    result: BaseContainer,
    enclose: (work: () => void) => void,
  ): unknown {
    if (!this.isRunning) return undefined;
    const { receiver, session, handling } = this;
    const restoreLayout = session.layout.checkpoint();
    let method = 'message';
    let answer: unknown;
    const report = (error: unknown): typeof FAILED => this.report(method, error);
    const call = (): void => {
      answer = receiver.message(msg, result);
      const redirection = AREA_REDIRECTIONS.get(msg.getId());
      if (answer === true || !redirection) return;
      if (answer instanceof Promise) answer.catch(report);
      method = redirection[0];
      answer = redirection[1](receiver, msg, result);
    };
    this.handling = msg.getId();
    session.keepOpenDuring(() => {
      try {
        enclose(() => runOnBehalfOf(session.plugin, call));
      } catch (error) {
        restoreLayout();
        answer = report(error);
      }
    });
    this.handling = handling;
    return answer instanceof Promise ? answer.catch(report) : answer;
  }
}
