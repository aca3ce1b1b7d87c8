import { Vector } from '../../../shared/data/Vector';
import { isDriver } from '../../animation/drivers/drivers';
import type { BaseList2D } from '../nodes/BaseList2D';
import { BaseObject } from '../nodes/BaseObject';
import { deleteNodes } from './deleteNodes';
import type { GeListNode } from '../nodes/GeListNode';
import { assignLayer, layerOf } from '../layers';
import { Onull } from '../types/nodeIds';
import { moveNodes, type Place, placeAtEnd, placeBeside } from './placeNodes';
import { transformInfluences } from './spaces';

// These take nodes in tree order, none of which holds another.

export type RowMove = 'up' | 'down' | 'in' | 'out';

/** Puts the objects under a new null at their centre, where the first of them was. */
export function groupObjects(objects: readonly BaseObject[]): BaseObject[] {
  const [first] = objects;
  if (!first) return [];
  const group = BaseObject.alloc(Onull);
  group.setName('Group');
  group.insertBefore(first);
  const centre = objects
    .reduce((sum, object) => sum.add(object.getMg().off), Vector.ZERO)
    .scale(1 / objects.length);
  const position = group.getUpMg().getInverse()?.transformPoint(centre);
  // A formula gives its values in the space that the object has now.
  const isDriven = objects.flatMap(transformInfluences).some(isDriver);
  if (position && !isDriven) group.setTransform({ position });
  const layer = layerOf(first);
  if (objects.every((object) => layerOf(object) === layer)) assignLayer([group], layer);
  moveNodes(objects, placeAtEnd(group));
  return [group];
}

/** Sets the children free, and returns them. A parent goes only if it is a null that holds nothing else. */
export function ungroupObjects(parents: readonly BaseObject[]): BaseObject[] {
  return parents.flatMap((parent) => {
    const children = parent.getChildren();
    if (children.length === 0) return [parent];
    moveNodes(children, placeBeside(parent, 'after'));
    const isBare =
      parent.getType() === Onull &&
      parent.branches.every((head) => !head.getFirst()) &&
      parent.getDescription() === parent.nodeType.description &&
      parent.document?.getLinkUsers(parent).length === 0;
    if (isBare) deleteNodes([parent]);
    return children;
  });
}

/** One step of moving rows by keyboard. Neighbours move as a block. */
export function stepNodes(nodes: readonly BaseList2D[], move: RowMove): void {
  const blocks: BaseList2D[][] = [];
  for (const node of nodes) {
    const block = blocks.at(-1);
    if (block?.at(-1) === (node.getPred() as GeListNode | null)) block.push(node);
    else blocks.push([node]);
  }
  for (const block of move === 'down' || move === 'out' ? blocks.reverse() : blocks) {
    const place = placeAfterStep(block, move);
    if (place) moveNodes(block, place);
  }
}

function placeAfterStep(block: readonly BaseList2D[], move: RowMove): Place | null {
  const [pred, next, parent] = [block[0]?.getPred(), block.at(-1)?.getNext(), block[0]?.getUp()];
  switch (move) {
    case 'up':
      return pred ? placeBeside(pred, 'before') : null;
    case 'down':
      return next ? placeBeside(next, 'after') : null;
    case 'in':
      return pred ? placeAtEnd(pred) : null;
    case 'out':
      return parent ? placeBeside(parent, 'after') : null;
  }
}
