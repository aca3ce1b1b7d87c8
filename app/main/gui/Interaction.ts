import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import type { OpenScene } from '../editor/OpenScene';
import type { History } from '../scene/History';

/** Turns BFM_INTERACTSTART and BFM_INTERACTEND on a channel into the bounds of one undo step. */
export class Interaction {
  private started: { readonly history: History; readonly gesture: object } | null = null;

  constructor(
    private readonly scene: OpenScene,
    channel: Channel,
  ) {
    channel.handle(BFM_INTERACTSTART, () => {
      const { history } = scene.doc;
      this.started = { history, gesture: history.beginGesture() };
    });
    channel.handle(BFM_INTERACTEND, ({ escape }) => this.end(escape));
  }

  /** During an interaction the work replaces that of the tick before; otherwise it is an undo step of its own. */
  apply(label: string, work: () => void): void {
    const { started } = this;
    if (!started) this.scene.edit(label, work);
    // A command may have ended the gesture in mid-drag; what is left of the drag then does nothing.
    else if (started.history.isCurrentGesture(started.gesture))
      started.history.preview(label, work);
  }

  end(escape: boolean): void {
    const { started } = this;
    this.started = null;
    if (!started?.history.isCurrentGesture(started.gesture)) return;
    if (escape) started.history.cancelGesture();
    else started.history.endGesture();
  }
}
