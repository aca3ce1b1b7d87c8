import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { checkUnlocked } from '../layers';
import { NBIT } from '../nodes/nodeBits';
import { listWithBranches, topmost } from '../nodes/walk';

/** Deletes as the user does. Plugins' instances are ended; undo gives them new ones with their saved fields. */
export function deleteNodes(nodes: readonly BaseList2D[]): void {
  const kept = nodes.find((node) => node.getNBit(NBIT.NO_DELETE));
  if (kept) throw new PlinthError('illegal-state', `${kept.describe()} cannot be deleted`);
  for (const root of topmost(nodes)) {
    const held = listWithBranches(root);
    held.forEach(checkUnlocked);
    root.remove();
    for (const node of held) if (node.nodeData.free) node.release();
  }
}
