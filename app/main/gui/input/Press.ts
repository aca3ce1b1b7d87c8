import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { PointerState } from '../../../shared/protocol/userAreaMessages';
import type { History } from '../../scene/changes/History';
import { FAILED } from '../dialogs/running/DialogSession';
import { qualifierOf } from './inputMessages';
import { inputStateOf } from './InputState';
import { MouseDrag } from './MouseDrag';
import { isTaken, type Recipient } from './Recipient';

/** A mouse press and the drag that its handler may make of it, as one undo step. */
export class Press {
  /** Who follows the drag. */
  tracker: Recipient | null = null;
  private readonly drag = new MouseDrag();
  private readonly gesture: object;

  constructor(private readonly history: History) {
    this.gesture = history.beginGesture();
    // Later, so that the code after the loop is part of the step, and its failure is known.
    this.drag.left.subscribe(() => setImmediate(() => this.finish(this.drag.isCancelled)));
  }

  deliver(msg: BaseContainer, recipients: readonly Recipient[]): void {
    for (const recipient of recipients) {
      const state = inputStateOf(recipient.receiver);
      state.beginDrag = () => {
        this.tracker = recipient;
        return this.drag;
      };
      const answer = recipient.send(msg);
      state.beginDrag = undefined;
      void Promise.resolve(answer).then((outcome) => outcome === FAILED && this.finish(true));
      if (this.tracker || isTaken(answer)) break;
    }
    if (!this.tracker) this.finish(false);
  }

  move(trail: readonly PointerState[]): void {
    // A command, such as Undo, may have ended the step in mid-drag.
    if (!this.history.isCurrentGesture(this.gesture)) this.drag.end(true);
    if (!this.tracker) return;
    const { origin } = inputStateOf(this.tracker.receiver);
    this.drag.add(
      trail.map(({ x, y, keys, ...pen }) => ({
        ...pen,
        x: x - origin.x,
        y: y - origin.y,
        qualifier: qualifierOf(keys),
      })),
    );
  }

  end(isCancelled: boolean): void {
    this.drag.end(isCancelled);
  }

  private finish(isCancelled: boolean): void {
    this.drag.end(isCancelled);
    if (!this.history.isCurrentGesture(this.gesture)) return;
    if (isCancelled) this.history.cancelGesture();
    else this.history.endGesture();
  }
}
