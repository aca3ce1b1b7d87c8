import { Emitter, type Observable } from '../../../shared/Emitter';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from './BaseList2D';
import { branchKind } from './branchKinds';
import { type BranchKind, GeListHead } from './GeListHead';
import { GeListNode } from './GeListNode';
import { type HierarchyEvent, hierarchyObservers } from './hierarchyObservers';

export interface BranchInfo extends BranchKind {
  readonly head: GeListHead;
}

/**
 * The newer API's view of the same tree. Where a method takes a `branch`, leaving it out means the
 * node's children. Positions count from 0.
 */
export abstract class HierarchyObject extends GeListNode {
  /** The named list, made on first use. `tags` holds tags; a name of your own holds nodes of `registerNodePlugin` types. */
  getBranch<Item extends BaseList2D = BaseList2D>(key: string): GeListHead<Item> {
    const known = this.findBranch<Item>(key);
    if (known) return known;
    const head = new GeListHead<Item>(branchKind(key, this), this as GeListNode as BaseList2D);
    // Sorted, so that a saved scene does not depend on the order in which branches were first used.
    this.branches = [...this.branches, head].toSorted((a, b) => (a.kind.key < b.kind.key ? -1 : 1));
    return head;
  }

  /** @internal Does not make the branch; most nodes never need one. */
  findBranch<Item extends BaseList2D>(key: string): GeListHead<Item> | undefined {
    if (this.branches.length === 0) return undefined;
    return this.branches.find((head) => head.kind.key === key) as GeListHead<Item> | undefined;
  }

  getBranchInfo({ onlyWithChildren = false } = {}): BranchInfo[] {
    return this.branches
      .filter((head) => !onlyWithChildren || head.getFirst())
      .map((head) => ({ ...head.kind, head }));
  }

  /** The branch that this node is directly in, or null for a child. */
  getBranchId(): string | null {
    return this.parent?.isHead() ? this.parent.kind.key : null;
  }

  /** The node above, or the host of the branch that this one heads. */
  getParent(): BaseList2D | null {
    return this.parent?.isHead() ? this.parent.getParent() : (this.parent as BaseList2D | null);
  }

  /** The first of its siblings. */
  getFirst(): this {
    return (this.parent?.getDown() ?? this) as this;
  }

  getLast(): this {
    return (this.parent?.getDownLast() ?? this) as this;
  }

  getFirstChild(branch?: string): BaseList2D | null {
    return (this.findList(branch)?.getDown() ?? null) as BaseList2D | null;
  }

  getLastChild(branch?: string): BaseList2D | null {
    return (this.findList(branch)?.getDownLast() ?? null) as BaseList2D | null;
  }

  getChildAt(index: number, branch?: string): BaseList2D | null {
    let child = index >= 0 ? this.getFirstChild(branch) : null;
    for (let left = index; child && left > 0; left--) child = child.getNext();
    return child;
  }

  insertAsFirstChildOf(parent: HierarchyObject, branch?: string): void {
    this.insertUnder(parent.requireList(branch));
  }

  insertAsLastChildOf(parent: HierarchyObject, branch?: string): void {
    this.insertUnderLast(parent.requireList(branch));
  }

  /** Several children keep their order. If one is refused, none is inserted. */
  insertChildAsFirst(children: GeListNode | readonly GeListNode[], branch?: string): void {
    this.insertAfterChild(null, children, branch);
  }

  insertChildAsLast(children: GeListNode | readonly GeListNode[], branch?: string): void {
    this.insertAfterChild(this.getLastChild(branch), children, branch);
  }

  insertChildAt(
    index: number,
    children: GeListNode | readonly GeListNode[],
    branch?: string,
  ): void {
    const pred =
      index === 0 ? null : Number.isInteger(index) ? this.getChildAt(index - 1, branch) : null;
    if (index !== 0 && !pred)
      throw new PlinthError('invalid-argument', `${this.describe()} has no position ${index}`);
    this.insertAfterChild(pred, children, branch);
  }

  /** The newcomer takes this node's place and its children. Branches stay with their host. */
  replace(newcomer: HierarchyObject): void {
    const children = this.getChildren();
    for (const node of [this, ...children]) node.checkRemovable();
    for (const child of children) {
      if (!newcomer.acceptsChild(child))
        throw new PlinthError(
          'illegal-state',
          `${child.describe()} cannot go under ${newcomer.describe()}`,
        );
    }
    newcomer.insertAfter(this);
    for (const child of children) {
      child.remove();
      child.insertUnderLast(newcomer);
    }
    this.remove();
  }

  removeChildren(branch?: string): void {
    removeAll(this.findList(branch)?.getChildren() ?? []);
  }

  /** Empties the branches too. */
  removeAllChildren(): void {
    removeAll([this, ...this.branches].flatMap((list: GeListNode) => list.getChildren()));
  }

  /** A child, or a member of a branch, was put directly under this node: by an edit, by undo or by redo. */
  get onHierarchyInsert(): Observable<HierarchyEvent> {
    return this.observers().inserted;
  }

  get onHierarchyRemove(): Observable<HierarchyEvent> {
    return this.observers().removed;
  }

  private observers(): { inserted: Emitter<HierarchyEvent>; removed: Emitter<HierarchyEvent> } {
    const observers = hierarchyObservers.get(this) ?? {
      inserted: new Emitter(),
      removed: new Emitter(),
    };
    hierarchyObservers.set(this, observers);
    return observers;
  }

  private findList(branch: string | undefined): GeListNode | undefined {
    return branch === undefined ? this : this.findBranch(branch);
  }

  private requireList(branch: string | undefined): GeListNode {
    return branch === undefined ? this : this.getBranch(branch);
  }

  private insertAfterChild(
    pred: GeListNode | null,
    children: GeListNode | readonly GeListNode[],
    branch: string | undefined,
  ): void {
    const list = this.requireList(branch);
    const nodes = children instanceof GeListNode ? [children] : children;
    if (new Set(nodes).size < nodes.length)
      throw new PlinthError('illegal-state', 'A node cannot be inserted twice');
    for (const node of nodes) node.checkInsertable(list);
    nodes.forEach((node, index) => {
      const before = nodes[index - 1] ?? pred;
      if (before) node.insertAfter(before);
      else node.insertUnder(list);
    });
  }
}

function removeAll(nodes: readonly GeListNode[]): void {
  for (const node of nodes) node.checkRemovable();
  for (const node of nodes) node.remove();
}
