import { Emitter } from '../../../shared/Emitter';
import {
  boundsOf,
  type CellPlace,
  type CellRange,
  type TableSetup,
} from '../../../shared/protocol/tableMessages';
import type { OpenScene } from '../../editor/OpenScene';
import { type Cell, Column } from '../../files/table/Column';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseTag } from '../../scene/nodes/BaseTag';
import type { ChangeSet } from '../../scene/changes/ChangeSet';
import type { Block } from './rangeEdits';
import { CLASSIFICATIONS, RowList } from './RowList';

/** The table's rows, columns and range. Rows are listed only when they are asked for. */
export class TableModel {
  /** The range has moved without the window asking for it. */
  readonly rangeMoved = new Emitter<CellRange | null>();
  setup: TableSetup = { kind: 'objects', isSelectionOnly: false, search: '', keys: [], sort: null };
  columns: readonly Column[] = [];
  range: CellRange | null = null;
  private list: RowList | null = null;
  /** The nodes of the range's two corners, which it follows into a new list. */
  private corners: readonly (BaseList2D | undefined)[] = [];

  constructor(private readonly scene: OpenScene) {}

  get isListed(): boolean {
    return this.list !== null;
  }

  get rows(): RowList {
    if (this.list) return this.list;
    const list = (this.list = new RowList(this.scene.doc, this.setup));
    const { range } = this;
    if (!range) return list;
    const [row = -1, endRow = -1] = this.corners.map((node) =>
      node ? list.nodes.indexOf(node) : -1,
    );
    const isIntact = endRow >= 0 && endRow - row === range.end.row - range.active.row;
    this.moveRange(
      row < 0
        ? null
        : { active: { ...range.active, row }, end: { ...range.end, row: isIntact ? endRow : row } },
    );
    return list;
  }

  get block(): Block {
    const { nodes } = this.rows;
    if (!this.range) return { rows: [], columns: [] };
    const { top, bottom, left, right } = boundsOf(this.range);
    return { rows: nodes.slice(top, bottom + 1), columns: this.columns.slice(left, right + 1) };
  }

  get activeCell(): Cell | null {
    const { nodes } = this.rows;
    const row = this.range && nodes[this.range.active.row];
    return (row && this.range && this.columns[this.range.active.column]?.cellOf(row)) ?? null;
  }

  configure(setup: TableSetup): void {
    const rowsOf = (each: TableSetup): string => JSON.stringify({ ...each, keys: null });
    if (rowsOf(setup) !== rowsOf(this.setup)) this.relist();
    const oldKeys = this.setup.keys;
    this.setup = setup;
    this.columns = setup.keys.map((key) => new Column(key));
    if (!this.range || oldKeys.join() === setup.keys.join()) return;
    const { active, end } = this.range;
    const column = Math.max(setup.keys.indexOf(oldKeys[active.column] ?? ''), 0);
    this.range = { active: { ...active, column }, end: { ...end, column } };
    this.rangeMoved.emit(this.range);
  }

  relist(): void {
    this.list = null;
  }

  setRange(range: CellRange | null): void {
    const { nodes } = this.rows;
    this.range = range;
    this.corners = range ? [nodes[range.active.row], nodes[range.end.row]] : [];
  }

  moveRange(range: CellRange | null): void {
    const hasMoved = JSON.stringify(range) !== JSON.stringify(this.range);
    this.setRange(range);
    if (hasMoved) this.rangeMoved.emit(range);
  }

  /** Brings the cursor to what was selected elsewhere, so that typing never reaches a deselected row. */
  followSelection(): void {
    const { nodes } = this.rows;
    const { selection } = this.scene.doc;
    const { rows } = this.block;
    if (rows.length > 0 && rows.every((node) => selection.has(node))) return;
    const isAnySelected = selection.count(CLASSIFICATIONS[this.setup.kind]) > 0;
    const row = isAnySelected ? nodes.findIndex((node) => selection.has(node)) : -1;
    const active: CellPlace = { row, column: this.range?.active.column ?? 0 };
    this.moveRange(row < 0 ? null : { active, end: active });
  }

  noteChanges({ moves, edits }: ChangeSet): void {
    const classification = CLASSIFICATIONS[this.setup.kind];
    if (!this.list) return;
    if (
      moves.some(
        ({ node }) => node instanceof BaseList2D && node.getClassification() === classification,
      )
    ) {
      this.relist();
      return;
    }
    for (const { node } of [...edits, ...moves]) {
      const row = node instanceof BaseTag ? node.getObject() : node;
      if (row instanceof BaseList2D) this.list.noteEdited(row);
    }
  }
}
