import * as bfm from '../../shared/protocol/objectMessages';
import { Manager, type ManagerContext } from './Manager';

/** Sends the History panel the undo steps that it has on screen. Row 0 is the scene before any of them. */
export class HistoryManager extends Manager {
  private range = { start: 0, count: 0 };

  constructor(context: ManagerContext) {
    super(context, 'history');
    this.watch(context.scene.statusChanged);
    this.channel.handle(bfm.BFM_HISTORY_RANGE, (range) => {
      this.range = range;
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_HISTORY_JUMP, ({ position }) => {
      const { doc } = this;
      doc.history.endGesture();
      while (doc.history.position > position && doc.doUndo());
      while (doc.history.position < position && doc.doRedo());
    });
  }

  protected flush(): void {
    if (this.range.count === 0) return;
    const { history } = this.doc;
    const total = history.stepCount + 1;
    const start = Math.max(Math.min(this.range.start, total - this.range.count), 0);
    const rows = Array.from({ length: Math.min(this.range.count, total - start) }, (_, index) => ({
      label:
        history.labelAt(start + index) ?? (history.hasDroppedSteps ? 'Oldest state kept' : 'Start'),
      isSaved: history.revisionAt(start + index) === this.context.scene.savedRevision,
    }));
    this.channel.post(bfm.BFM_HISTORY_ROWS, {
      shown: { total, start, rows, position: history.position },
    });
  }
}
