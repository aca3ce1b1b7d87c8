import type { BaseDocument } from '../scene/BaseDocument';
import { BaseObject } from '../scene/BaseObject';
import type { ChangeSet } from '../scene/ChangeSet';
import type { GeListNode } from '../scene/GeListNode';
import { countTriangles } from '../scene/pieces';
import { listSubtree } from '../scene/walk';

/** A scene's triangles, kept up to date at the cost of each change. */
export class TriangleCounter {
  total = 0;
  private readonly counts = new Map<BaseObject, number>();

  reset(doc: BaseDocument): void {
    this.counts.clear();
    this.total = 0;
    for (const object of doc.getObjects()) this.recount(object);
  }

  update({ moves, edits }: ChangeSet): void {
    for (const node of new Set(moves.map((move) => move.node))) {
      if (node instanceof BaseObject) for (const object of listSubtree(node)) this.recount(object);
    }
    this.refresh(edits.map(({ node }) => node));
  }

  refresh(nodes: Iterable<GeListNode>): void {
    for (const node of nodes) if (node instanceof BaseObject) this.recount(node);
  }

  private recount(object: BaseObject): void {
    const count = object.getDocument() ? countTriangles(object) : 0;
    this.total += count - (this.counts.get(object) ?? 0);
    if (count > 0) this.counts.set(object, count);
    else this.counts.delete(object);
  }
}
