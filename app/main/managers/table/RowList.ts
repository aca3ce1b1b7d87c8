import type { RowKind, TableSetup } from '../../../shared/protocol/tableMessages';
import { type CellValue, cellValue } from '../../files/table/cellValue';
import { Column } from '../../files/table/Column';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { NBIT } from '../../scene/nodeBits';
import { Mbase, Obase } from '../../scene/nodeIds';

export const CLASSIFICATIONS: Readonly<Record<RowKind, number>> = {
  objects: Obase,
  materials: Mbase,
};
const NATURAL = new Intl.Collator('en', { numeric: true });

export function listKind(doc: BaseDocument, kind: RowKind): BaseList2D[] {
  return kind === 'objects' ? doc.getObjects() : doc.getMaterials();
}

/** The table's rows as they were when listed. Edits leave the order alone, so no row jumps from under the cursor. */
export class RowList {
  readonly nodes: readonly BaseList2D[];
  private readonly wanted: string;
  private readonly sortColumn: Column | null;
  /** What each row was sorted by. */
  private readonly listed = new Map<BaseList2D, CellValue | null>();
  private readonly misplaced = new Set<BaseList2D>();

  constructor(
    private readonly doc: BaseDocument,
    private readonly setup: TableSetup,
  ) {
    const { kind, sort } = setup;
    this.wanted = setup.search.trim().normalize().toLowerCase();
    this.sortColumn = sort && new Column(sort.key);
    const rows = (
      setup.isSelectionOnly ? doc.selection.list(CLASSIFICATIONS[kind]) : listKind(doc, kind)
    )
      .filter((node) => this.belongs(node))
      .map((node) => ({ node, value: this.sortValueOf(node) }));
    for (const { node, value } of rows) this.listed.set(node, value);
    if (sort) rows.sort((a, b) => compare(a.value, b.value, sort.isDescending ? -1 : 1));
    this.nodes = rows.map(({ node }) => node);
  }

  get isOutdated(): boolean {
    return this.misplaced.size > 0;
  }

  noteEdited(node: BaseList2D): void {
    const value = this.belongs(node) ? this.sortValueOf(node) : undefined;
    if (value === this.listed.get(node)) this.misplaced.delete(node);
    else this.misplaced.add(node);
  }

  private belongs(node: BaseList2D): boolean {
    const { kind, isSelectionOnly } = this.setup;
    return (
      node.getClassification() === CLASSIFICATIONS[kind] &&
      !node.getNBit(NBIT.OHIDE) &&
      (!isSelectionOnly || this.doc.selection.has(node)) &&
      (this.wanted === '' || node.getName().normalize().toLowerCase().includes(this.wanted))
    );
  }

  private sortValueOf(node: BaseList2D): CellValue | null {
    const cell = this.sortColumn?.cellOf(node);
    const value = cell ? cellValue(cell, '/') : '';
    return value === '' ? null : value;
  }
}

/** Blanks come last in either direction, and numbers before text. */
function compare(a: CellValue | null, b: CellValue | null, direction: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === 'string' && typeof b === 'string') return NATURAL.compare(a, b) * direction;
  if (typeof a === 'string' || typeof b === 'string')
    return typeof a === 'string' ? direction : -direction;
  return (Number(a) - Number(b)) * direction;
}
