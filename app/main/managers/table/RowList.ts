import type { RowKind, TableSetup } from '../../../shared/protocol/tableMessages';
import { type CellValue, cellValue } from '../../files/table/cellValue';
import { Column } from '../../files/table/Column';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { NBIT } from '../../scene/nodes/nodeBits';
import { Mbase, Obase } from '../../scene/types/nodeIds';
import { nextInTree } from '../../scene/nodes/walk';
import { sortedOrder } from './sortedOrder';

export const CLASSIFICATIONS: Readonly<Record<RowKind, number>> = {
  objects: Obase,
  materials: Mbase,
};

export function listKind(doc: BaseDocument, kind: RowKind): BaseList2D[] {
  return kind === 'objects' ? doc.getObjects() : doc.getMaterials();
}

/** The table's rows as they were when listed. Edits leave the order alone, so no row jumps from under the cursor. */
export class RowList {
  readonly nodes: readonly BaseList2D[];
  private readonly wanted: string;
  private readonly sortColumn: Column | null;
  /** Whether nothing was left out or sorted, so that an edit can misplace a row only by hiding it. */
  private readonly isWhole: boolean;
  /** What each row was sorted by, once an edit has needed it. */
  private listed: Map<BaseList2D, CellValue | null> | null = null;
  private readonly values: readonly (CellValue | null)[] = [];
  private readonly misplaced = new Set<BaseList2D>();

  constructor(
    private readonly doc: BaseDocument,
    private readonly setup: TableSetup,
  ) {
    const { kind, sort } = setup;
    this.wanted = setup.search.trim().normalize().toLowerCase();
    this.sortColumn = sort && new Column(sort.key);
    // With room for all, since growing it costs as much as the walk.
    const rows = new Array<BaseList2D>(
      kind === 'objects' && !setup.isSelectionOnly ? doc.index.objectCount : 0,
    );
    let [count, total] = [0, 0];
    const consider = (node: BaseList2D): void => {
      count++;
      if (this.belongs(node)) rows[total++] = node;
    };
    if (setup.isSelectionOnly) doc.selection.list(CLASSIFICATIONS[kind]).forEach(consider);
    else if (kind === 'materials') doc.getMaterials().forEach(consider);
    // Reaching the nodes is most of the cost, so they are not listed first.
    else for (let node = doc.getFirstObject(); node; node = nextInTree(node, null)) consider(node);
    rows.length = total;
    this.nodes = rows;
    this.isWhole = !sort && total === count;
    if (!sort) return;
    const values = rows.map((node) => this.sortValueOf(node));
    const order = sortedOrder(values, sort.isDescending);
    this.nodes = order.map((index) => rows[index] as BaseList2D);
    this.values = order.map((index) => values[index] ?? null);
  }

  get isOutdated(): boolean {
    return this.misplaced.size > 0;
  }

  noteEdited(node: BaseList2D): void {
    if (node.getClassification() !== CLASSIFICATIONS[this.setup.kind]) return;
    const value = this.belongs(node) ? this.sortValueOf(node) : undefined;
    if ((this.isWhole && value === null) || value === this.listedValueOf(node))
      this.misplaced.delete(node);
    else this.misplaced.add(node);
  }

  private listedValueOf(node: BaseList2D): CellValue | null | undefined {
    this.listed ??= new Map(this.nodes.map((row, index) => [row, this.values[index] ?? null]));
    return this.listed.get(node);
  }

  private belongs(node: BaseList2D): boolean {
    return (
      !node.getNBit(NBIT.OHIDE) &&
      (!this.setup.isSelectionOnly || this.doc.selection.has(node)) &&
      (this.wanted === '' || node.getName().normalize().toLowerCase().includes(this.wanted))
    );
  }

  private sortValueOf(node: BaseList2D): CellValue | null {
    const cell = this.sortColumn?.cellOf(node);
    const value = cell ? cellValue(cell, '/') : '';
    return value === '' ? null : value;
  }
}
