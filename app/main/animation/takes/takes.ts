import { PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { TAKES } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import { CTtake } from '../../scene/types/nodeIds';
import { registerPlainType } from '../../scene/types/registerPlainType';
import { listSubtree, listTree } from '../../scene/nodes/walk';
import { isInfluence, isInTake } from '../influences';

/** Main is the scene as it is stored. It has no node, and null stands for it. */
export const MAIN_TAKE_NAME = 'Main';

const TAKE_TYPE = registerPlainType(CTtake, 'take', 'Take', []);

/** In tree order, without Main. */
export function getTakes(doc: BaseDocument): BaseList2D[] {
  const head = doc.findBranch(TAKES);
  return head ? listTree(head).filter((node) => node.getType() === CTtake) : [];
}

export function addTake(
  doc: BaseDocument,
  name: string,
  parent: BaseList2D | null = null,
): BaseList2D {
  if (parent && (parent.getType() !== CTtake || parent.document !== doc))
    throw new PlinthError('invalid-argument', `${parent.describe()} is no take of this scene`);
  const take = createNode(TAKE_TYPE);
  take.setName(name);
  take.insertUnderLast(parent ?? doc.getBranch(TAKES));
  return take;
}

/** With the takes under it, and all that they hold. */
export function deleteTake(take: BaseList2D): void {
  for (const influence of listSubtree(take).flatMap((each) => influencesIn(each)))
    influence.remove();
  take.remove();
}

/** The take's own overrides, tracks and drivers. */
export function influencesIn(take: BaseList2D, doc = take.document): BaseList2D[] {
  const users = doc?.getLinkUsers(take) ?? [];
  return users.filter((user) => isInfluence(user) && isInTake(user, take));
}

/** From the take under Main down to this one. */
export function takeChain(take: BaseList2D | null): BaseList2D[] {
  const chain: BaseList2D[] = [];
  for (let at = take; at; at = at.getUp()) chain.push(at);
  return chain.reverse();
}
