import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ChangeSet } from '../../scene/changes/ChangeSet';
import { listWithBranches } from '../../scene/nodes/walk';

/** The nodes that have been touched since the journal was last written. */
export class PendingChange {
  readonly edited = new Set<BaseList2D>();
  readonly moved = new Set<BaseList2D>();
  /** Some change cannot be told as steps on what the journal holds. */
  needsSnapshot = false;
  /** For each node that has left the scene, how many saves came before. */
  private readonly leftAt = new WeakMap<BaseList2D, number>();
  private saveCount = 0;
  private isOnSavedFile = false;

  get isEmpty(): boolean {
    return this.edited.size === 0 && this.moved.size === 0 && !this.needsSnapshot;
  }

  add({ edits, moves }: ChangeSet, doc: BaseDocument): void {
    for (const { node } of edits) this.edited.add(node);
    const nodes = new Set(moves.map(({ node }) => node as BaseList2D));
    for (const node of nodes) {
      // In another document it has another stored id.
      if (node.home !== doc) this.needsSnapshot ||= node.home !== null;
      else this.moved.add(node);
      if (node.document !== doc) this.noteLeaving(node, nodes);
      else if (this.leftAt.has(node)) this.noteReturn(node);
    }
  }

  /** The journal starts afresh, from the saved file or from a snapshot. */
  rebase(base: 'file' | 'snapshot'): void {
    this.isOnSavedFile = base === 'file';
    this.saveCount++;
    this.needsSnapshot = false;
  }

  clear(): void {
    this.edited.clear();
    this.moved.clear();
    this.needsSnapshot = false;
  }

  private noteReturn(root: BaseList2D): void {
    // The saved file has empty links where they pointed at these nodes, and which those are is not known.
    this.needsSnapshot ||= this.isOnSavedFile && this.leftAt.get(root) !== this.saveCount;
    for (const node of listWithBranches(root)) this.leftAt.delete(node);
  }

  private noteLeaving(root: BaseList2D, moved: ReadonlySet<BaseList2D>): void {
    const holder = root.getParent();
    if (holder && moved.has(holder)) return;
    for (const node of listWithBranches(root)) this.leftAt.set(node, this.saveCount);
  }
}
