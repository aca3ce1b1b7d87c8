import { BaseLink } from '../../../shared/data/BaseLink';
import { referencesIn } from '../../../shared/data/Plain';
import type { BaseList2D } from './BaseList2D';
import type { BaseObject } from './BaseObject';
import { staleObject } from '../derived/dependencies';
import { Obase, Tbase } from '../types/nodeIds';

/** Who links to whom, so that a change to a target reaches its users without a search. */
export class LinkIndex {
  private readonly targetsByNode = new Map<BaseList2D, number[]>();
  private readonly usersByTarget = new Map<number, Set<BaseList2D>>();

  getUsers(target: Pick<BaseList2D, 'marker'>): BaseList2D[] {
    return [...(this.usersByTarget.get(target.marker) ?? [])];
  }

  /** The node has come or gone, so the objects that link to it, or whose tags do, must look again. */
  staleDependants(target: BaseList2D): void {
    for (const user of this.usersByTarget.get(target.marker) ?? []) {
      const owner = user.getClassification() === Tbase ? user.getParent() : user;
      if (owner?.getClassification() === Obase) staleObject(owner as BaseObject);
    }
  }

  update(node: BaseList2D): void {
    this.remove(node);
    const targets = linkedMarkers(node);
    if (targets.length === 0) return;
    this.targetsByNode.set(node, targets);
    for (const target of targets) {
      this.usersByTarget.set(
        target,
        (this.usersByTarget.get(target) ?? new Set<BaseList2D>()).add(node),
      );
    }
  }

  remove(node: BaseList2D): void {
    const targets = this.targetsByNode.get(node);
    if (!targets) return;
    this.targetsByNode.delete(node);
    for (const target of targets) {
      const users = this.usersByTarget.get(target);
      users?.delete(node);
      if (users?.size === 0) this.usersByTarget.delete(target);
    }
  }
}

export function linkedMarkers(node: BaseList2D): number[] {
  const markers: number[] = [];
  for (const value of node.data.storedValues) {
    if (!value.dataType.mayLink) continue;
    for (const reference of referencesIn(value.write())) {
      if (reference instanceof BaseLink && reference.marker !== 0) markers.push(reference.marker);
    }
  }
  return markers;
}
