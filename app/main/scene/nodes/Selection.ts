import { Emitter } from '../../../shared/Emitter';
import type { BaseDocument } from './BaseDocument';
import type { BaseList2D } from './BaseList2D';
import { isOnLockedLayer } from '../layers';
import { DIRTYFLAGS, NBIT } from './nodeBits';
import { inTreeOrder } from './walk';

export type SelectionMode = 'replace' | 'add' | 'toggle';

/** Replaced as a whole, never changed, so an undo step can keep one. */
export type SelectionState = ReadonlySet<BaseList2D>;

/**
 * What is selected: objects, or tags, or materials. Never a mix, so that what is highlighted is
 * exactly what the Attribute Manager edits and Delete removes.
 */
export class Selection {
  readonly changed = new Emitter();
  state: SelectionState = new Set();

  constructor(private readonly doc: BaseDocument) {}

  has(node: BaseList2D): boolean {
    return this.state.has(node);
  }

  count(classification?: number): number {
    const [first] = this.state;
    return classification === undefined || first?.getClassification() === classification
      ? this.state.size
      : 0;
  }

  /** In tree order. */
  list(classification?: number): BaseList2D[] {
    if (this.count(classification) === 0) return [];
    return inTreeOrder(this.doc, this.state).filter((node) => node.document === this.doc);
  }

  /** Nodes of another classification than the first, and those that cannot be selected, are left out. */
  select(nodes: readonly BaseList2D[], mode: SelectionMode = 'replace'): void {
    const classification = nodes[0]?.getClassification();
    const selected = new Set(
      mode !== 'replace' && this.count(classification) > 0 ? this.state : [],
    );
    for (const node of nodes) {
      if (node.getClassification() !== classification || node.getNBit(NBIT.NOSELECT)) continue;
      if (isOnLockedLayer(node) && !selected.has(node)) continue;
      if (mode !== 'toggle' || !selected.delete(node)) selected.add(node);
    }
    this.restore(selected);
  }

  restore(state: SelectionState): void {
    if (state === this.state) return;
    for (const node of this.state) if (!state.has(node)) node.noteChange(DIRTYFLAGS.SELECT);
    for (const node of state) if (!this.state.has(node)) node.noteChange(DIRTYFLAGS.SELECT);
    this.state = state;
    this.changed.emit();
  }

  dropRemoved(): void {
    const remaining = new Set([...this.state].filter((node) => node.document === this.doc));
    if (remaining.size < this.state.size) this.restore(remaining);
  }
}
