import { PlinthError } from '../../../shared/PlinthError';
import type { TreeDrop } from '../../../shared/protocol/objectMessages';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { TAGS } from '../../scene/nodes/branchKinds';
import { checkUnlocked } from '../../scene/layers';
import { NBIT } from '../../scene/nodes/nodeBits';
import {
  copyNodes,
  moveNodes,
  type Place,
  placeAtEnd,
  placeBeside,
} from '../../scene/edits/placeNodes';
import { topmost } from '../../scene/nodes/walk';
import { offerDrop } from './offerDrop';

/** A drag of a selected node takes the whole selection. */
export function draggedWith(node: BaseList2D): BaseList2D[] {
  return node.document?.selection.has(node) ? node.document.selection.list() : [node];
}

/** Moves or copies dragged objects or tags. Call it in a transaction. */
export function dropInTree(doc: BaseDocument, { node, target, side, isCopy }: TreeDrop): void {
  const dragged = doc.findNode(node);
  const onto = target === null ? null : doc.findNode(target);
  if (!dragged || (target !== null && !onto)) return;
  const nodes = topmost(draggedWith(dragged));
  const kept = isCopy ? nodes.find((each) => each.getNBit(NBIT.NO_DD)) : undefined;
  if (kept)
    throw new PlinthError('illegal-state', `${kept.describe()} cannot be copied by dragging`);
  const isBeside = side === 'before' || side === 'after';
  if (offerDrop(isBeside ? (onto?.getParent() ?? doc) : (onto ?? doc), { nodes })) return;
  if (onto && (dragged instanceof BaseTag || !isBeside)) checkUnlocked(onto);

  const list =
    dragged instanceof BaseTag && onto instanceof BaseObject
      ? onto.getBranch(TAGS)
      : (onto ?? doc.objects);
  const place: Place =
    onto && isBeside
      ? placeBeside(onto, side)
      : side === 'first'
        ? { list, pred: null }
        : placeAtEnd(list);
  if (isCopy) doc.setSelection(copyNodes(nodes, place));
  else moveNodes(nodes, place);
  if (!isBeside && dragged instanceof BaseObject) onto?.changeNBit(NBIT.OM1_FOLD, 'clear');
}
