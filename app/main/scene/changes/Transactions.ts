import { plainEquals } from '../../../shared/data/Plain';
import { Emitter } from '../../../shared/Emitter';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { ChangeSet, type Move } from './ChangeSet';
import { DIRTYFLAGS } from '../nodes/nodeBits';
import { type NodeState, statesEqual } from '../nodes/NodeState';

/** From this many changes on, the user may have to wait. */
export const MANY_CHANGES = 1000;

class Recording {
  readonly moves: Move[] = [];
  readonly statesBefore = new Map<BaseList2D, NodeState>();

  absorb(inner: Recording): void {
    for (const move of inner.moves) this.moves.push(move);
    for (const [node, state] of inner.statesBefore) {
      if (!this.statesBefore.has(node)) this.statesBefore.set(node, state);
    }
  }

  toChangeSet(): ChangeSet {
    const edits = [...this.statesBefore]
      .map(([node, before]) => ({ node, before, after: node.captureState() }))
      .filter(({ before, after }) => !statesEqual(before, after));
    return new ChangeSet(this.moves, edits);
  }
}

/** Watches a document's nodes while work runs, and turns what the work did into a change set. */
export class Transactions {
  /** The editor sets this: there, a change that undo did not see would be lost or break the history. */
  required = false;
  /** Told in the midst of a long change, so do not read the document. */
  readonly grewLarge = new Emitter();
  private readonly open: Recording[] = [];
  private changeCount = 0;

  constructor(private readonly onUnrecordedChange: () => void) {}

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** Work that throws leaves no trace. Nested work is part of the outer change set, and gives an empty one. */
  record(work: () => void): ChangeSet {
    if (!this.isOpen) this.changeCount = 0;
    const recording = new Recording();
    this.open.push(recording);
    try {
      work();
    } catch (error) {
      recording.toChangeSet().inverted().apply();
      throw error;
    } finally {
      this.open.pop();
    }
    const outer = this.open.at(-1);
    if (!outer) {
      const changes = recording.toChangeSet();
      for (const { node, before, after } of changes.edits) {
        // A plugin's own fields changed unseen, so its caches have not heard of it.
        if (!plainEquals(before.privateData, after.privateData)) node.noteChange(DIRTYFLAGS.DATA);
      }
      return changes;
    }
    outer.absorb(recording);
    return ChangeSet.EMPTY;
  }

  /** Runs work that is no edit, such as giving a reloaded node its starting values. */
  unrecorded(work: () => void): void {
    this.open.push(new Recording());
    try {
      work();
    } finally {
      this.open.pop();
    }
  }

  willEdit(node: BaseList2D): void {
    const states = this.current()?.statesBefore;
    if (states && !states.has(node)) states.set(node, node.captureState());
  }

  willMove(move: Move): void {
    this.current()?.moves.push(move);
  }

  private current(): Recording | undefined {
    if (++this.changeCount === MANY_CHANGES) this.grewLarge.emit();
    const recording = this.open.at(-1);
    if (recording) return recording;
    if (this.required) {
      throw new PlinthError(
        'illegal-state',
        'A scene that is open in the editor can only be changed inside doc.transact()',
      );
    }
    this.onUnrecordedChange();
    return undefined;
  }
}
