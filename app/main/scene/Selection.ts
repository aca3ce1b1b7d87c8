import { Emitter } from '../../shared/Emitter';
import type { BaseDocument } from './BaseDocument';
import type { BaseList2D } from './BaseList2D';
import { Mbase, Obase } from './nodeIds';
import { inTreeOrder } from './walk';

export type SelectionMode = 'replace' | 'add' | 'toggle';

export interface SelectionState {
  readonly nodes: ReadonlySet<BaseList2D>;
  /** The classification that was picked last. It is what the Attribute Manager shows and Delete removes. */
  readonly focus: number;
}

/** What is selected. Materials stay selected beside objects or tags. None of it is saved or undone by itself. */
export class Selection {
  readonly changed = new Emitter();
  state: SelectionState = { nodes: new Set(), focus: Obase };

  constructor(private readonly doc: BaseDocument) {}

  has(node: BaseList2D): boolean {
    return this.state.nodes.has(node);
  }

  count(classification = this.state.focus): number {
    let count = 0;
    for (const node of this.state.nodes) if (node.getClassification() === classification) count++;
    return count;
  }

  /** The selected nodes of one classification, in tree order. */
  list(classification = this.state.focus): BaseList2D[] {
    const nodes = [...this.state.nodes].filter(
      (node) => node.getClassification() === classification && node.document === this.doc,
    );
    return inTreeOrder(this.doc, new Set(nodes));
  }

  /** The nodes share one classification, which need only be given when there are none. */
  select(
    nodes: readonly BaseList2D[],
    mode: SelectionMode = 'replace',
    classification = Obase,
  ): void {
    const focus = nodes[0]?.getClassification() ?? classification;
    const stays = (node: BaseList2D): boolean => {
      const other = node.getClassification();
      return other === focus ? mode !== 'replace' : other === Mbase || focus === Mbase;
    };
    const selected = new Set([...this.state.nodes].filter(stays));
    for (const node of nodes) {
      if (mode !== 'toggle' || !selected.delete(node)) selected.add(node);
    }
    this.restore({ nodes: selected, focus });
  }

  clear(): void {
    this.restore({ nodes: new Set(), focus: Obase });
  }

  restore(state: SelectionState): void {
    if (state === this.state) return;
    this.state = state;
    this.changed.emit();
  }

  dropRemoved(): void {
    const { nodes, focus } = this.state;
    const remaining = new Set([...nodes].filter((node) => node.document === this.doc));
    if (remaining.size < nodes.size) this.restore({ nodes: remaining, focus });
  }
}
