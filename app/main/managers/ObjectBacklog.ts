import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseObject } from '../scene/nodes/BaseObject';
import type { ChangeSet } from '../scene/changes/ChangeSet';
import type { GeListNode } from '../scene/nodes/GeListNode';
import { listSubtree } from '../scene/nodes/walk';

/** The objects that have not been looked at since they came, went or changed. They are handed out in slices. */
export class ObjectBacklog {
  /** The next is last. A set of a whole scene would take long to fill. */
  private readonly unseen: BaseObject[];
  private readonly changed = new Set<BaseObject>();

  constructor(doc: BaseDocument) {
    this.unseen = doc.getObjects().reverse();
  }

  get isEmpty(): boolean {
    return this.unseen.length + this.changed.size === 0;
  }

  noteChanges({ moves, edits }: ChangeSet): void {
    for (const node of new Set(moves.map((move) => move.node)))
      if (node instanceof BaseObject) this.noteNodes(listSubtree(node));
    this.noteNodes(edits.map(({ node }) => node));
  }

  noteNodes(nodes: Iterable<GeListNode>): void {
    for (const node of nodes) if (node instanceof BaseObject) this.changed.add(node);
  }

  take(most: number): BaseObject[] {
    const objects = this.unseen.splice(-most).reverse();
    for (const object of this.changed) {
      if (objects.length === most) break;
      this.changed.delete(object);
      objects.push(object);
    }
    return objects;
  }
}
