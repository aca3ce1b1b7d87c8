import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { checkRoom } from './checkRoom';
import { cloneNodes } from './cloneNodes';
import type { GeListNode } from '../nodes/GeListNode';
import { keepInWorld } from './keepInWorld';
import { checkUnlocked } from '../layers';
import { type Space, spacesOf } from './spaces';

/** The gap after `pred` in a list, or its start. */
export interface Place {
  readonly list: GeListNode;
  readonly pred: GeListNode | null;
}

export function placeBeside(sibling: BaseList2D, side: 'before' | 'after'): Place {
  if (!sibling.parent)
    throw new PlinthError('illegal-state', `${sibling.describe()} is in no list`);
  return { list: sibling.parent, pred: side === 'after' ? sibling : sibling.getPred() };
}

export function placeAtEnd(list: GeListNode): Place {
  return { list, pred: list.getDownLast() };
}

/** Moves nodes, none of which holds another, as the user does. Objects stay where they are in the world. */
export function moveNodes(nodes: readonly BaseList2D[], place: Place): void {
  const moving = new Set<GeListNode>(nodes);
  for (let at: GeListNode | null = place.list; at; at = at.getHolder())
    if (moving.has(at))
      throw new PlinthError('invalid-argument', `${at.describe()} cannot go inside itself`);
  nodes.forEach(checkUnlocked);
  let { pred } = place;
  while (pred && moving.has(pred)) pred = pred.getPred();
  insertNodes(nodes, spacesOf(nodes), { list: place.list, pred });
}

export function copyNodes(nodes: readonly BaseList2D[], place: Place): BaseList2D[] {
  if (place.list.document) checkRoom(place.list.document, nodes);
  const copies = cloneNodes(nodes);
  insertNodes(copies, spacesOf(nodes), place);
  return copies;
}

/** `spaces` are those that the nodes come from. */
export function insertNodes(
  nodes: readonly BaseList2D[],
  spaces: readonly Space[],
  { list, pred }: Place,
): void {
  nodes.forEach((node, index) => {
    const before = nodes[index - 1] ?? pred;
    if (node.parent === list && node.getPred() === before) return;
    node.remove();
    if (before) node.insertAfter(before);
    else node.insertUnder(list);
  });
  keepInWorld(nodes, spaces);
}
