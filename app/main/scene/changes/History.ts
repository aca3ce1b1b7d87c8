import { Emitter } from '../../../shared/Emitter';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../nodes/BaseDocument';
import { ChangeSet } from './ChangeSet';
import type { Selection, SelectionState } from '../nodes/Selection';
import { MANY_CHANGES, type Transactions } from './Transactions';
import { type Charge, UndoMemory } from './UndoMemory';

export const DEFAULT_UNDO_MEGABYTES = 1024;

export interface UndoStep {
  readonly label: string;
  readonly changes: ChangeSet;
  /** Only for a step that changed the selection, such as a delete. */
  readonly selection: { readonly before: SelectionState; readonly after: SelectionState } | null;
  /** Stands for the document after the step, and outlives the step without keeping its changes alive. */
  readonly revision: object;
  readonly charge: Charge;
}

/** An undo step in the making, from BFM_INTERACTSTART to BFM_INTERACTEND. */
interface Gesture {
  label: string;
  /** What stays, and after it what the next preview replaces. */
  kept: ChangeSet;
  previewed: ChangeSet;
  readonly selectionBefore: SelectionState;
  changedSelection: boolean;
}

/** Undo and redo. Every change to a document passes through here, and is announced from here. */
export class History {
  /** Each change as it is applied: edits, previews, cancels, undo and redo. */
  readonly applied = new Emitter<ChangeSet>();
  /** The steps, or the place among them, changed. */
  readonly stepsChanged = new Emitter();
  /** How many of the steps are done. Only this class changes it. */
  position = 0;
  /** Whether the budget has cost steps, so that position 0 is not where the work began. */
  hasDroppedSteps = false;
  private steps: UndoStep[] = [];
  private gesture: Gesture | null = null;
  private origin: object = {};
  private budget = DEFAULT_UNDO_MEGABYTES * 2 ** 20;
  private readonly memory: UndoMemory;
  private readonly transactions: Transactions;
  private readonly selection: Selection;

  constructor(doc: BaseDocument) {
    this.memory = new UndoMemory(doc);
    this.transactions = doc.transactions;
    this.selection = doc.selection;
  }

  /** An estimate of the bytes that only the steps keep alive. */
  get heldBytes(): number {
    return this.memory.total;
  }

  setBudget(bytes: number): void {
    this.budget = bytes;
    if (this.keepToBudget()) this.stepsChanged.emit();
  }

  get undoLabel(): string | null {
    return this.labelAt(this.position);
  }

  get redoLabel(): string | null {
    return this.labelAt(this.position + 1);
  }

  /** The same object whenever the document is at the same step. */
  get revision(): object {
    return this.revisionAt(this.position);
  }

  get stepCount(): number {
    return this.steps.length;
  }

  /** Of the step that leads to a position. */
  labelAt(position: number): string | null {
    return this.steps[position - 1]?.label ?? null;
  }

  revisionAt(position: number): object {
    return this.steps[position - 1]?.revision ?? this.origin;
  }

  get isInGesture(): boolean {
    return this.gesture !== null;
  }

  isCurrentGesture(gesture: object): boolean {
    return this.gesture === gesture;
  }

  /** Runs work as one undo step, or as part of the open transaction or gesture. */
  transact(label: string, work: () => void): void {
    if (this.transactions.isOpen) {
      this.transactions.record(work);
    } else if (this.gesture) {
      // Work that changes nothing leaves the drag's preview to be replaced by its next tick.
      if (!this.extend(this.gesture, label, work, ChangeSet.EMPTY).isEmpty) keep(this.gesture);
    } else {
      const gesture = this.beginGesture();
      try {
        this.extend(gesture, label, work, ChangeSet.EMPTY);
      } finally {
        this.endGesture();
      }
    }
  }

  /** Until `endGesture`, all transactions make one undo step. */
  beginGesture(): Gesture {
    this.endGesture();
    this.gesture = {
      label: '',
      kept: ChangeSet.EMPTY,
      previewed: ChangeSet.EMPTY,
      selectionBefore: this.selection.state,
      changedSelection: false,
    };
    return this.gesture;
  }

  /** Like `transact`, but in a gesture it replaces the preview before it: each tick of a drag starts afresh. */
  preview(label: string, work: () => void): void {
    if (!this.gesture || this.transactions.isOpen) {
      this.transact(label, work);
      return;
    }
    this.extend(this.gesture, label, work, this.rewind(this.gesture));
  }

  endGesture(): void {
    const { gesture } = this;
    this.gesture = null;
    if (!gesture) return;
    keep(gesture);
    const { label, kept: changes, selectionBefore, changedSelection } = gesture;
    if (changes.isEmpty) return;
    const selection = changedSelection
      ? { before: selectionBefore, after: this.selection.state }
      : null;
    this.discard(this.position, Infinity);
    const selected = selection ? selection.before.size + selection.after.size : 0;
    const charge = this.memory.charge(changes, selected);
    this.position = this.steps.push({ label, changes, selection, revision: {}, charge });
    this.keepToBudget();
    this.stepsChanged.emit();
  }

  /** Takes back what the gesture did and leaves no undo step. */
  cancelGesture(): void {
    const { gesture } = this;
    this.gesture = null;
    if (!gesture) return;
    gesture.previewed = gesture.kept.followedBy(gesture.previewed);
    const rewound = this.rewind(gesture);
    this.announce(rewound);
    rewound.announceMoves();
    if (gesture.changedSelection) this.selection.restore(gesture.selectionBefore);
  }

  undo(): boolean {
    return this.travel(-1);
  }

  redo(): boolean {
    return this.travel(1);
  }

  clear(): void {
    this.origin = {};
    if (this.steps.length === 0) return;
    this.discard(0, Infinity);
    this.hasDroppedSteps = false;
    this.position = 0;
    this.stepsChanged.emit();
  }

  /** Drops the oldest steps, but never the last that was done. True if any went. */
  private keepToBudget(): boolean {
    let count = 0;
    for (let excess = this.heldBytes - this.budget; excess > 0 && count < this.position - 1;)
      excess -= this.steps[count++]?.charge.bytes ?? 0;
    if (count === 0) return false;
    this.origin = this.revisionAt(count);
    this.discard(0, count);
    this.position -= count;
    this.hasDroppedSteps = true;
    return true;
  }

  private discard(start: number, count: number): void {
    for (const { charge } of this.steps.splice(start, count)) this.memory.release(charge);
  }

  private travel(direction: -1 | 1): boolean {
    if (this.transactions.isOpen)
      throw new PlinthError('illegal-state', 'Undo and redo cannot run inside a transaction');
    this.endGesture();
    const isUndo = direction < 0;
    const step = this.steps[isUndo ? this.position - 1 : this.position];
    if (!step) return false;
    this.warnIfLarge(step.changes);
    const changes = isUndo ? step.changes.inverted() : step.changes;
    changes.apply();
    this.position += direction;
    if (step.selection)
      this.selection.restore(isUndo ? step.selection.before : step.selection.after);
    this.announce(changes);
    this.stepsChanged.emit();
    changes.announceMoves();
    return true;
  }

  private warnIfLarge({ moves, edits }: ChangeSet): void {
    if (moves.length + edits.length >= MANY_CHANGES) this.transactions.grewLarge.emit();
  }

  private rewind(gesture: Gesture): ChangeSet {
    this.warnIfLarge(gesture.previewed);
    const inverse = gesture.previewed.inverted();
    inverse.apply();
    gesture.previewed = ChangeSet.EMPTY;
    return inverse;
  }

  private extend(gesture: Gesture, label: string, work: () => void, rewound: ChangeSet): ChangeSet {
    const selectionBefore = this.selection.state;
    let changes = ChangeSet.EMPTY;
    try {
      changes = this.transactions.record(work);
      if (gesture.kept.isEmpty && gesture.previewed.isEmpty) gesture.label = label;
      gesture.previewed = gesture.previewed.followedBy(changes);
      return changes;
    } catch (error) {
      this.selection.restore(selectionBefore);
      throw error;
    } finally {
      this.announce(rewound.followedBy(changes));
      gesture.changedSelection ||= this.selection.state !== selectionBefore;
    }
  }

  private announce(changes: ChangeSet): void {
    if (changes.isEmpty) return;
    if (changes.moves.length > 0) this.selection.dropRemoved();
    this.applied.emit(changes);
  }
}

function keep(gesture: Gesture): void {
  gesture.kept = gesture.kept.followedBy(gesture.previewed);
  gesture.previewed = ChangeSet.EMPTY;
}
