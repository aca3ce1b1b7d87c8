import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { NBIT } from '../../scene/nodes/nodeBits';

export interface Rows {
  readonly objects: readonly BaseObject[];
  readonly depths: ArrayLike<number>;
  /** Each row's place among its listed siblings, from 1. */
  readonly positions: ArrayLike<number>;
  readonly childCounts: ReadonlyMap<BaseObject | null, number>;
  /** What the filter itself let through, without the objects above. */
  readonly matches: readonly BaseObject[];
}

/** In one walk, since it is repeated for each letter of a search. A filter keeps its matches and what holds them. */
export function listRows(
  doc: BaseDocument,
  filter: ((object: BaseObject) => boolean) | null,
  isOpen: (object: BaseObject) => boolean,
): Rows {
  // With room for all, since growing them costs more than the walk.
  const { objectCount } = doc.index;
  const objects = new Array<BaseObject>(objectCount);
  const depths = new Uint32Array(objectCount);
  const positions = new Uint32Array(objectCount);
  let total = 0;
  const matches: BaseObject[] = [];
  const childCounts = new Map<BaseObject | null, number>();
  /** From the top down to the object that is being looked at. The first `listed` of them have been dealt with. */
  const path: BaseObject[] = [];
  let listed = 0;
  /** By depth, how many siblings have rows so far. */
  const counts = [0];
  /** The depth of the highest folded object on the path. Only a filter looks below it. */
  let foldedAt = Infinity;

  const listPath = (): void => {
    for (; listed < path.length && listed <= foldedAt; listed++) {
      objects[total] = path[listed] as BaseObject;
      depths[total] = listed;
      positions[total++] = counts[listed] = (counts[listed] ?? 0) + 1;
    }
  };

  for (let object = doc.getFirstObject(); object;) {
    const isHidden = object.getNBit(NBIT.OHIDE);
    const depth = path.push(object) - 1;
    if (!isHidden && (!filter || filter(object))) {
      if (filter) matches.push(object);
      listPath();
    }
    let next = isHidden ? null : object.getDown();
    if (next && !isOpen(object)) {
      if (filter) foldedAt = Math.min(foldedAt, depth);
      else next = null;
    }
    while (!next && path.length > 0) {
      const left = path.pop() as BaseObject;
      const children = counts[path.length + 1];
      if (children) childCounts.set(left, children);
      counts[path.length + 1] = 0;
      listed = Math.min(listed, path.length);
      if (foldedAt === path.length) foldedAt = Infinity;
      next = left.getNext();
    }
    object = next;
  }
  objects.length = total;
  childCounts.set(null, counts[0] ?? 0);
  return { objects, depths, positions, childCounts, matches };
}
