import type { BaseList2D } from './BaseList2D';

export interface Visit {
  readonly node: BaseList2D;
  readonly parent: BaseList2D | null;
  /** Null for a child. */
  readonly branch: string | null;
  /** 0 for the root. */
  readonly depth: number;
}

/** The root, then its branches and its children, parents first. Leave the loop to stop early. */
export function* traverseMeAndChildren(root: BaseList2D): Generator<Visit> {
  const pending = [{ node: root, depth: 0 }];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const { node, depth } = item;
    yield { node, depth, parent: node.getParent(), branch: node.getBranchId() };
    const below = [...node.branches.flatMap((head) => head.getItems()), ...node.getChildren()];
    for (const next of below.reverse()) pending.push({ node: next, depth: depth + 1 });
  }
}

export function* traverseChildren(root: BaseList2D): Generator<Visit> {
  for (const visit of traverseMeAndChildren(root)) if (visit.depth > 0) yield visit;
}
