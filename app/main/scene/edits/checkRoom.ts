import { checkNodeCount, checkObjectCount, checkTreeLevel } from '../../../shared/limits';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { GeListNode } from '../nodes/GeListNode';
import { Obase } from '../types/nodeIds';

/** Throws unless the scene has room for the nodes with all that they hold, `times` over, below a place at `level`. */
export function checkRoom(
  { index }: BaseDocument,
  roots: readonly GeListNode[],
  { level = 0, times = 1 } = {},
): void {
  let [objects, nodes] = [index.objectCount, index.nodeCount];
  const pending = [...roots];
  const levels = roots.map(() => level + 1);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const own = levels.pop() ?? 0;
    if (!node.isHead()) {
      checkTreeLevel(own);
      checkNodeCount((nodes += times));
      if ((node as BaseList2D).getClassification() === Obase) checkObjectCount((objects += times));
    }
    for (let child = node.getDown(); child; child = child.getNext()) {
      pending.push(child);
      levels.push(own + 1);
    }
    for (const head of node.branches) {
      pending.push(head);
      levels.push(0);
    }
  }
}
