import { BaseContainer } from '../../../shared/data/BaseContainer';
import { BFM_DRAGRECEIVE } from '../../../shared/protocol/publicIds';
import * as bfm from '../../../shared/protocol/userAreaMessages';
import type { ManagerContext } from '../../managers/Manager';
import type { Subjects } from '../../managers/parameters/Subjects';
import type { UserAreaHost } from '../userAreas/UserAreaHost';
import { cursorInfoOf, dropEffectOf } from './cursors';
import * as ids from './inputIds';
import { keyMessage, mouseMessage, screenMessage } from './inputMessages';
import { dragObjects, inputStateOf } from './InputState';
import { Press } from './Press';
import { readDragged } from './readDragged';
import { isTaken, type Recipient } from './Recipient';

/** In the browser's order. */
const BUTTONS = [
  ids.BFM_INPUT_MOUSELEFT,
  ids.BFM_INPUT_MOUSEMIDDLE,
  ids.BFM_INPUT_MOUSERIGHT,
  ids.BFM_INPUT_MOUSEX1,
  ids.BFM_INPUT_MOUSEX2,
];

/** Gives one window's input to the user area that it is for, and what that does not take to its dialog. */
export class InputRouter {
  private press: Press | null = null;
  private hovered: readonly Recipient[] = [];

  constructor(
    { window, scene }: ManagerContext,
    private readonly host: UserAreaHost,
    subjects: Subjects,
  ) {
    const { handle } = window.channel(bfm.USER_AREAS);
    handle(bfm.BFM_POINTER_PRESS, ({ place, pointer, button, isDouble }) => {
      const msg = mouseMessage(BUTTONS[button] ?? 0, place, pointer);
      msg.setBool(ids.BFM_INPUT_DOUBLECLICK, isDouble);
      this.press?.end(true);
      this.press = new Press(scene.doc.history);
      this.press.deliver(msg, host.recipientsAt(place));
      return this.press.tracker !== null;
    });
    handle(bfm.BFM_POINTER_DRAG, ({ trail, phase }) => {
      this.press?.move(trail);
      if (phase !== 'move') this.press?.end(phase === 'escape');
    });
    handle(bfm.BFM_POINTER_HOVER, ({ place, pointer }) => this.hover(place, pointer));
    handle(bfm.BFM_POINTER_LEAVE, () => this.setHovered([]));
    handle(bfm.BFM_POINTER_WHEEL, ({ place, pointer, delta }) => {
      const msg = mouseMessage(ids.BFM_INPUT_MOUSEWHEEL, place, pointer);
      msg.setFloat(ids.BFM_INPUT_HSCROLL, delta.x);
      msg.setFloat(ids.BFM_INPUT_VSCROLL, delta.y);
      msg.setInt32(ids.BFM_INPUT_VALUE, Math.round(-delta.y));
      return this.offer(place, msg);
    });
    handle(bfm.BFM_KEY_PRESS, ({ place, key, keys }) => {
      const msg = keyMessage(key, keys);
      return msg !== null && this.offer(place, msg);
    });
    handle(bfm.BFM_DRAG_OVER, ({ place, pointer, dragged, phase }) => {
      const object = readDragged(dragged, scene.doc, subjects);
      const msg = screenMessage(BFM_DRAGRECEIVE, pointer);
      dragObjects.set(msg, object);
      msg.setInt32(ids.BFM_DRAG_TYPE_NEW, object.type);
      msg.setBool(ids.BFM_DRAG_FINISHED, phase === 'drop');
      msg.setBool(ids.BFM_DRAG_LOST, phase === 'lost' || phase === 'escape');
      msg.setBool(ids.BFM_DRAG_ESC, phase === 'escape');
      return this.offerDrag(place, msg);
    });
    const stopWatching = host.changed.subscribe(() => {
      const tracker = this.press?.tracker;
      if (tracker && !host.recipients.some(({ receiver }) => receiver === tracker.receiver))
        this.press?.end(true);
    });
    window.closed.subscribe(() => {
      stopWatching();
      this.press?.end(true);
      this.setHovered([]);
    });
  }

  private offer(place: bfm.Place, msg: BaseContainer): boolean {
    return this.host.recipientsAt(place).some((recipient) => isTaken(recipient.send(msg)));
  }

  private hover(place: bfm.Place, pointer: bfm.PointerState): bfm.CursorInfo {
    const recipients = this.host.recipientsAt(place);
    this.setHovered(recipients);
    const move = mouseMessage(ids.BFM_INPUT_MOUSEMOVE, place, pointer);
    recipients.some((recipient) => isTaken(recipient.notify(move)));
    const [question, result] = [screenMessage(ids.BFM_GETCURSORINFO, pointer), new BaseContainer()];
    recipients.some((recipient) => isTaken(recipient.notify(question, result)));
    return cursorInfoOf(result);
  }

  private setHovered(recipients: readonly Recipient[]): void {
    const left = this.hovered.filter(
      (old) => !recipients.some(({ receiver }) => receiver === old.receiver),
    );
    this.hovered = recipients;
    for (const recipient of left) recipient.notify(new BaseContainer(ids.BFM_CURSORINFO_REMOVE));
  }

  private offerDrag(place: bfm.Place, msg: BaseContainer): bfm.DropEffect {
    for (const recipient of this.host.recipientsAt(place)) {
      const state = inputStateOf(recipient.receiver);
      state.dropCursor = undefined;
      const answer = msg.getBool(ids.BFM_DRAG_FINISHED)
        ? recipient.send(msg)
        : recipient.notify(msg);
      if (isTaken(answer) && !msg.getBool(ids.BFM_DRAG_LOST)) return dropEffectOf(state.dropCursor);
    }
    return 'unwanted';
  }
}
