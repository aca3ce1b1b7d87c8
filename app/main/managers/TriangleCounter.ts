import type { BaseObject } from '../scene/nodes/BaseObject';
import { countTriangles } from '../scene/derived/pieces';

/** A scene's triangles, kept up to date at the cost of each change. */
export class TriangleCounter {
  total = 0;
  private readonly counts = new Map<BaseObject, number>();

  recount(object: BaseObject): void {
    const count = object.getDocument() ? countTriangles(object) : 0;
    const before = this.counts.get(object) ?? 0;
    if (count === before) return;
    this.total += count - before;
    if (count > 0) this.counts.set(object, count);
    else this.counts.delete(object);
  }
}
