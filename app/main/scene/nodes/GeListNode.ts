import { PlinthError, withContext } from '../../../shared/PlinthError';
import type { BaseDocument } from './BaseDocument';
import type { Move } from '../changes/ChangeSet';
import { checkRoom } from '../edits/checkRoom';
import type { GeListHead } from './GeListHead';
import { announceMove } from './hierarchyObservers';
import { DIRTYFLAGS } from './nodeBits';

const NO_BRANCHES: readonly GeListHead[] = [];

/** A member of a tree. It lives in one list at a time: under a parent, or under the head of a branch. */
export abstract class GeListNode {
  /** @internal The node above, or the list's head. */
  parent: GeListNode | null = null;
  /** @internal The document that this node is in now. */
  document: BaseDocument | null = null;
  /** @internal The document that it was last in, whose history may still bring it back. */
  home: BaseDocument | null = null;
  /** @internal While it is in a document: 1 at the top of its list, and 0 for a head. */
  level = 0;
  /** @internal */
  branches = NO_BRANCHES;
  private next: GeListNode | null = null;
  private pred: GeListNode | null = null;
  private first: GeListNode | null = null;
  private last: GeListNode | null = null;

  abstract getType(): number;
  abstract isInstanceOf(type: number): boolean;
  /** @internal How errors name the node. */
  abstract describe(): string;
  /** @internal */
  abstract acceptsChild(node: GeListNode): boolean;
  /** @internal The next node up, through the heads of branches too. */
  abstract getHolder(): GeListNode | null;
  /** @internal */
  abstract isHead(): this is GeListHead;

  getNext(): this | null {
    return this.next as this | null;
  }

  getPred(): this | null {
    return this.pred as this | null;
  }

  /** Null at the top level of a list. */
  getUp(): this | null {
    return this.parent?.isHead() ? null : (this.parent as this | null);
  }

  getDown(): this | null {
    return this.first as this | null;
  }

  getDownLast(): this | null {
    return this.last as this | null;
  }

  getChildren(): this[] {
    const children: this[] = [];
    for (let child = this.getDown(); child; child = child.getNext()) children.push(child);
    return children;
  }

  getListHead(): GeListHead | null {
    let node = this.parent;
    while (node && !node.isHead()) node = node.parent;
    return node;
  }

  getDocument(): BaseDocument | null {
    return this.document;
  }

  /** Inserts this node as the first child. */
  insertUnder(parent: GeListNode): void {
    this.insertAt(parent, null);
  }

  insertUnderLast(parent: GeListNode): void {
    this.insertAt(parent, parent.last);
  }

  insertBefore(sibling: GeListNode): void {
    this.insertAt(sibling.requireParent(), sibling.pred);
  }

  insertAfter(sibling: GeListNode): void {
    this.insertAt(sibling.requireParent(), sibling);
  }

  /** Takes the node out of its list. Its children and branches go with it. */
  remove(): void {
    const { parent, pred } = this;
    if (!parent) return;
    this.checkRemovable();
    const move = this.recordMove(parent, pred, false);
    this.unlink();
    announceMove(move);
  }

  /** @internal Inserts without checking or recording, for undo and for readers. */
  link(parent: GeListNode, pred: GeListNode | null): void {
    const next = pred ? pred.next : parent.first;
    this.parent = parent;
    this.pred = pred;
    this.next = next;
    if (pred) pred.next = this;
    else parent.first = this;
    if (next) next.pred = this;
    else parent.last = this;
    this.placeChanged();
    parent.noteChange(DIRTYFLAGS.CHILDREN);
    parent.document?.index.add(this);
  }

  /** @internal */
  unlink(): void {
    const { parent, pred, next } = this;
    if (!parent) return;
    if (pred) pred.next = next;
    else parent.first = next;
    if (next) next.pred = pred;
    else parent.last = pred;
    this.parent = this.pred = this.next = null;
    this.placeChanged();
    parent.noteChange(DIRTYFLAGS.CHILDREN);
    parent.document?.index.remove(this);
  }

  isLocked(): boolean {
    return false;
  }

  /** @internal */
  checkAlive(): void {
    // Only a node with a plugin can be freed.
  }

  /** @internal */
  checkRemovable(): void {
    if (this.isLocked()) throw this.refusal('is locked in its place');
  }

  /** @internal */
  checkInsertable(parent: GeListNode): void {
    this.checkAlive();
    parent.checkAlive();
    if (this.parent) throw this.refusal('is already in a list; remove it first');
    if (this.isHead() || !parent.acceptsChild(this))
      throw this.refusal(`cannot go under ${parent.describe()}`);
    if (this.holds(parent)) throw this.refusal('cannot go inside itself');
    this.checkRoomUnder(parent);
  }

  /** @internal */
  checkRoomUnder({ document, level }: GeListNode): void {
    try {
      if (document) checkRoom(document, [this], { level });
    } catch (error) {
      throw withContext(`There is no room for ${this.describe()}`, error);
    }
  }

  /** @internal */
  abstract noteChange(flags: number): void;

  /** @internal */
  protected placeChanged(): void {
    // Only objects depend on their place.
  }

  private insertAt(parent: GeListNode, pred: GeListNode | null): void {
    this.checkInsertable(parent);
    const move = this.recordMove(parent, pred, true);
    this.link(parent, pred);
    announceMove(move);
  }

  private holds(other: GeListNode): boolean {
    // The walk up is skipped where it cannot succeed, or building a deep chain would be quadratic.
    if (other.document !== this.document || (!this.first && this.branches.length === 0))
      return other === this;
    let node: GeListNode | null = other;
    while (node && node !== this) node = node.getHolder();
    return node === this;
  }

  private recordMove(parent: GeListNode, pred: GeListNode | null, inserted: boolean): Move {
    const move = { node: this, parent, pred, inserted };
    (parent.home ?? this.home)?.transactions.willMove(move);
    return move;
  }

  private requireParent(): GeListNode {
    if (!this.parent) throw this.refusal('is in no list, so it cannot have siblings');
    return this.parent;
  }

  private refusal(reason: string): PlinthError {
    return new PlinthError('illegal-state', `${this.describe()} ${reason}`);
  }
}
