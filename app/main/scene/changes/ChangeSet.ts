import type { BaseList2D } from '../nodes/BaseList2D';
import type { GeListNode } from '../nodes/GeListNode';
import { announceMove } from '../nodes/hierarchyObservers';
import { isEqualBesideData, type NodeState, statesEqual } from '../nodes/NodeState';

/** A node put into, or taken out of, the place after `pred` under `parent`. */
export interface Move {
  readonly node: GeListNode;
  readonly parent: GeListNode;
  readonly pred: GeListNode | null;
  readonly inserted: boolean;
}

export interface Edit {
  readonly node: BaseList2D;
  readonly before: NodeState;
  readonly after: NodeState;
}

/** What one transaction did, in a form that can be played in either direction. */
export class ChangeSet {
  static readonly EMPTY = new ChangeSet([], []);

  constructor(
    /** In the order in which they happened. */
    readonly moves: readonly Move[],
    /** At most one for each node. */
    readonly edits: readonly Edit[],
  ) {}

  get isEmpty(): boolean {
    return this.moves.length === 0 && this.edits.length === 0;
  }

  inverted(): ChangeSet {
    return new ChangeSet(
      this.moves.map((move) => ({ ...move, inserted: !move.inserted })).reverse(),
      this.edits.map(({ node, before, after }) => ({ node, before: after, after: before })),
    );
  }

  /** This change and a later one as one. */
  followedBy(later: ChangeSet): ChangeSet {
    if (this.isEmpty) return later;
    const edits = new Map(this.edits.map((edit) => [edit.node, edit]));
    for (const edit of later.edits) {
      const before = edits.get(edit.node)?.before ?? edit.before;
      if (statesEqual(before, edit.after)) edits.delete(edit.node);
      else edits.set(edit.node, { ...edit, before });
    }
    return new ChangeSet([...this.moves, ...later.moves], [...edits.values()]);
  }

  /** Plays the change without recording it. */
  apply(): void {
    for (const { node, after } of this.edits) {
      node.restoreState(after);
      if (after.type === node.nodeType) node.savedLine = after.savedLine ?? null;
    }
    for (const { node, parent, pred, inserted } of this.moves) {
      if (inserted) node.link(parent, pred);
      else node.unlink();
    }
  }

  /** Tells plugins and observers of the moves, once the document is whole again. */
  announceMoves(): void {
    for (const move of this.moves) announceMove(move);
  }
}

/** The container ids that an edit changed; -1 stands for anything else. */
export function changedIds({ before, after }: Edit): number[] {
  const ids = before.data.differingIds(after.data);
  return isEqualBesideData(before, after) ? ids : [...ids, -1];
}
