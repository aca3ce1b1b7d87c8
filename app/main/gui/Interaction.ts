import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import type { OpenScene } from '../editor/OpenScene';
import type { History } from '../scene/changes/History';

/** What to do once before an interaction's first change and once after its last, inside its undo step. */
export interface InteractionBounds {
  readonly start: () => void;
  readonly end: () => void;
}

interface Started {
  readonly history: History;
  readonly gesture: object;
  ending?: { readonly label: string; readonly end: () => void };
}

/** Turns BFM_INTERACTSTART and BFM_INTERACTEND on a channel into the bounds of one undo step. */
export class Interaction {
  private started: Started | null = null;

  constructor(
    private readonly scene: OpenScene,
    channel: Channel,
  ) {
    channel.handle(BFM_INTERACTSTART, () => {
      this.end(false);
      const { history } = scene.doc;
      this.started = { history, gesture: history.beginGesture() };
    });
    channel.handle(BFM_INTERACTEND, ({ escape }) => this.end(escape));
  }

  get isDragging(): boolean {
    return this.started !== null;
  }

  /** During an interaction the work replaces that of the tick before; otherwise it is an undo step of its own. */
  apply(label: string, work: () => void, bounds?: InteractionBounds): void {
    const { started } = this;
    if (!started) {
      this.scene.edit(label, () => {
        bounds?.start();
        try {
          work();
        } finally {
          bounds?.end();
        }
      });
      return;
    }
    // A command may have ended the gesture in mid-drag; what is left of the drag then does nothing.
    if (!started.history.isCurrentGesture(started.gesture)) return;
    if (bounds && !started.ending) {
      started.ending = { label, end: bounds.end };
      started.history.transact(label, bounds.start);
    }
    started.history.preview(label, work);
  }

  end(escape: boolean): void {
    const { started } = this;
    this.started = null;
    if (!started) return;
    const { history, gesture, ending } = started;
    const isCurrent = history.isCurrentGesture(gesture);
    if (ending) history.transact(ending.label, ending.end);
    if (isCurrent && escape) history.cancelGesture();
    else if (isCurrent) history.endGesture();
  }
}
