import { INFLUENCE_BRANCHES } from './branchKinds';
import type { BaseList2D } from './BaseList2D';
import { GeListNode } from './GeListNode';
import { Tgelistnode } from '../types/nodeIds';

export interface BranchKind {
  /** Names the branch in saved scenes. */
  readonly key: string;
  readonly name: string;
  /** The base type of what the branch takes. */
  readonly id: number;
}

/** The root of a branch: a list that a node hosts beside its children, such as an object's tags. */
export class GeListHead<Item extends BaseList2D = BaseList2D> extends GeListNode {
  /** @internal */
  constructor(
    readonly kind: BranchKind,
    private readonly owner: BaseList2D | null,
  ) {
    super();
    this.document = owner?.document ?? null;
    this.home = owner?.home ?? null;
  }

  /** A list that belongs to no node, and takes any. */
  static alloc<Item extends BaseList2D = BaseList2D>(): GeListHead<Item> {
    return new GeListHead({ key: 'list', name: 'free-standing', id: Tgelistnode }, null);
  }

  getType(): number {
    return Tgelistnode;
  }

  isInstanceOf(type: number): boolean {
    return type === Tgelistnode;
  }

  /** The node that hosts the branch. */
  getParent(): BaseList2D | null {
    return this.owner;
  }

  getFirst(): Item | null {
    return (this as GeListNode).getDown() as Item | null;
  }

  getLast(): Item | null {
    return (this as GeListNode).getDownLast() as Item | null;
  }

  /** The top level of the list. */
  getItems(): Item[] {
    return (this as GeListNode).getChildren() as Item[];
  }

  insertFirst(item: Item): void {
    item.insertUnder(this);
  }

  insertLast(item: Item): void {
    item.insertUnderLast(this);
  }

  /** After `pred` if there is one, else first under `parent`, else first in the list. */
  insert(item: Item, parent: Item | null = null, pred: Item | null = null): void {
    if (pred) item.insertAfter(pred);
    else item.insertUnder(parent ?? this);
  }

  /** Removes and frees all that the list holds. */
  flushAll(): void {
    for (const item of this.getItems()) {
      item.remove();
      item.free();
    }
  }

  /** @internal */
  describe(): string {
    return `the ${this.kind.name} list`;
  }

  /** @internal */
  acceptsChild(node: GeListNode): boolean {
    return (
      this.kind.id === Tgelistnode || (node as BaseList2D).getClassification() === this.kind.id
    );
  }

  /** @internal */
  getHolder(): GeListNode | null {
    return this.owner;
  }

  /** @internal */
  isHead(): this is GeListHead {
    return true;
  }

  /** @internal */
  noteChange(flags: number): void {
    this.owner?.noteChange(flags);
    if (INFLUENCE_BRANCHES.includes(this.kind.key)) this.document?.evaluation.replan(this.owner);
  }
}
