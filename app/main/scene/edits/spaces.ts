import { Matrix } from '../../../shared/data/Matrix';
import { isDriver } from '../../animation/drivers/drivers';
import { getInfluences, isInTake, keyOf } from '../../animation/influences';
import { getTakes, takeChain } from '../../animation/takes/takes';
import { withTake } from '../../animation/takes/withTake';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import { BaseObject } from '../nodes/BaseObject';

/** What a node's transform is relative to: in Main (null), and in each take where that may differ. By name, so that it holds in another scene. */
export type Space = ReadonlyMap<string | null, Matrix>;

export function spacesOf(nodes: readonly BaseList2D[]): Space[] {
  const spaces = nodes.map(() => new Map<string | null, Matrix>());
  const doc = nodes[0]?.document;
  const note = (name: string | null): void =>
    nodes.forEach((node, index) =>
      spaces[index]?.set(name, node instanceof BaseObject ? node.getUpMg() : Matrix.IDENTITY),
    );
  if (!doc || !(nodes[0] instanceof BaseObject)) note(null);
  else {
    const parents = nodes.flatMap((node) => node.getUp() ?? []);
    for (const take of [null, ...takesMoving(doc, parents)])
      withTake(doc, take, () => note(take?.getName() ?? null));
  }
  return spaces;
}

export function spaceIn(space: Space, take: BaseList2D | null): Matrix {
  const nearest = takeChain(take).findLast((each) => space.has(each.getName()));
  return space.get(nearest?.getName() ?? null) ?? Matrix.IDENTITY;
}

/** The overrides, tracks and drivers of a node's position, rotation and scale. */
export function transformInfluences(node: BaseList2D): BaseList2D[] {
  return getInfluences(node).filter((each) => /^(position|rotation|scale)(\.|$)/.test(keyOf(each)));
}

/** In tree order, the takes that may put one of the nodes, or an object above it, somewhere else. */
export function takesMoving(doc: BaseDocument, nodes: readonly BaseList2D[]): BaseList2D[] {
  const takes = getTakes(doc);
  if (takes.length === 0) return [];
  const reached = new Set(nodes);
  // The loop also meets the parents that it adds.
  for (const node of reached) reached.add(node.getUp() ?? node);
  const influences = [...reached].flatMap(transformInfluences);
  // Any take may change what a formula reads.
  return takes.filter((take) => influences.some((each) => isDriver(each) || isInTake(each, take)));
}
