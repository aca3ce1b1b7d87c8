import { isInfluence } from '../../animation/influences';
import { takeName } from '../../animation/takes/takeNames';
import type { OpenScene } from '../../editor/OpenScene';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ChangeSet } from '../../scene/changes/ChangeSet';
import { CTtake } from '../../scene/types/nodeIds';

/** By undo step, the take that was current when it was made. It outlives the window, as the steps do. */
const madeIn = new WeakMap<object, BaseList2D | null>();

/** Notices an undo or redo of an edit that was made in another take, where the window may not show it. */
export class UndoneTakes {
  private position: number;
  private notice: string | null = null;

  constructor(private readonly scene: OpenScene) {
    this.position = scene.doc.history.position;
  }

  noteSteps(): void {
    const { doc } = this.scene;
    const { position, revision } = doc.history;
    this.position = position;
    if (!madeIn.has(revision)) madeIn.set(revision, doc.getCurrentTake());
  }

  /** Only undo and redo move the position before they announce their changes. */
  noteChanges(changes: ChangeSet): void {
    const { doc } = this.scene;
    const { history } = doc;
    if (history.position === this.position) return;
    const step = Math.max(history.position, this.position);
    const take = madeIn.get(history.revisionAt(step));
    if (take === undefined || take === doc.getCurrentTake() || !changesValues(changes)) return;
    const verb = history.position < this.position ? 'Undid' : 'Redid';
    this.notice = `${verb} ${history.labelAt(step)} in the take “${takeName(take)}”`;
  }

  /** Once, and of a jump over many steps only the last. */
  takeNotice(): string | null {
    const { notice } = this;
    this.notice = null;
    return notice;
  }
}

/** The hierarchy and the takes themselves show in every take. */
function changesValues({ moves, edits }: ChangeSet): boolean {
  return (
    [...moves, ...edits].every(({ node }) => node.getType() !== CTtake) &&
    (edits.length > 0 || moves.some(({ node }) => node instanceof BaseList2D && isInfluence(node)))
  );
}
