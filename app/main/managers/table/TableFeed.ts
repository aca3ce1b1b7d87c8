import type { Channel } from '../../../shared/protocol/Endpoint';
import * as bfm from '../../../shared/protocol/tableMessages';
import type { FileServer } from '../../editor/FileServer';
import type { SheetContext } from '../../files/table/ChangePlan';
import type { Column } from '../../files/table/Column';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { originView } from '../parameters/originView';
import { parameterView } from '../parameters/parameterView';
import type { Subject, Subjects } from '../parameters/Subjects';
import { valueViews } from '../parameters/valueViews';
import { cellView } from './cellView';
import { copyBlock } from './rangeEdits';
import type { RowList } from './RowList';
import type { TableModel } from './TableModel';

interface ReadRow {
  readonly cells: bfm.TableRow['cells'];
  readonly text: string;
}

/** Sends the panel the rows that it shows, and of those only what it does not have yet. */
export class TableFeed {
  window = { start: 0, count: 0 };
  private sentRows = new Map<number, string>();
  /** The cells of the rows that are shown. Selecting and scrolling do not read them again. */
  private readRows = new Map<BaseList2D, ReadRow>();
  private readFrom = '';
  private readonly sent = { head: '', active: '' };
  private readonly headings = new WeakMap<
    Column,
    { list: RowList; heading: bfm.ColumnHeading | null }
  >();
  private subject: Subject | null = null;
  /** The range that `subject` was made for. */
  private subjectRange: bfm.CellRange | null = null;

  constructor(
    private readonly model: TableModel,
    private readonly channel: Channel,
    private readonly subjects: Subjects,
    private readonly files: FileServer,
  ) {}

  /** The holders of the range's cells may be other nodes now. */
  forgetSubject(): void {
    this.subject = this.subjects.replace(this.subject, []);
    this.subjectRange = null;
  }

  /** Values or columns have changed. */
  forgetCells(): void {
    this.readRows.clear();
  }

  send(context: SheetContext): void {
    const { rows: list, columns } = this.model;
    const { count } = this.window;
    const start = Math.max(Math.min(this.window.start, list.nodes.length - count), 0);
    const shown = list.nodes.slice(start, start + count);
    const head = {
      total: list.nodes.length,
      isOutdated: list.isOutdated,
      columns: columns.map((column) => this.headingOf(column, list, shown)),
    };
    if (this.isNew('head', head)) this.channel.post(bfm.BFM_TABLE_HEAD, { head });
    this.sendRows(start, shown, context);
    const active = this.describeActive(context);
    if (this.isNew('active', active)) this.channel.post(bfm.BFM_TABLE_ACTIVE, { active });
  }

  private isNew(part: 'head' | 'active', value: unknown): boolean {
    const before = this.sent[part];
    this.sent[part] = JSON.stringify(value);
    return this.sent[part] !== before;
  }

  /** All the rows are searched only once for each list. */
  private headingOf(
    column: Column,
    list: RowList,
    shown: readonly BaseList2D[],
  ): bfm.ColumnHeading {
    const { key } = column;
    const known = this.headings.get(column);
    const cell =
      column.firstCellOf(shown) ?? (known?.list === list ? null : column.firstCellOf(list.nodes));
    const heading = cell
      ? { key, label: cell.entry.label, isNumeric: cell.isNumber }
      : (known?.heading ?? null);
    this.headings.set(column, { list, heading });
    return heading ?? { key, label: spelledOut(key), isNumeric: false };
  }

  private sendRows(
    start: number,
    shown: readonly BaseList2D[],
    { doc, folder }: SheetContext,
  ): void {
    const texts = new Map<number, string>();
    const rows: [number, bfm.TableRow | null][] = [];
    if (folder !== this.readFrom) this.forgetCells();
    this.readFrom = folder;
    this.readRows = new Map(
      shown.map((node) => [node, this.readRows.get(node) ?? this.read(node, folder)]),
    );
    let index = start;
    for (const [node, { cells, text }] of this.readRows) {
      const isSelected = doc.selection.has(node);
      texts.set(index, `${isSelected}${text}`);
      if (texts.get(index) !== this.sentRows.get(index)) rows.push([index, { isSelected, cells }]);
      index++;
    }
    for (const index of this.sentRows.keys()) if (!texts.has(index)) rows.push([index, null]);
    this.sentRows = texts;
    if (rows.length > 0) this.channel.post(bfm.BFM_TABLE_ROWS, { rows });
  }

  private read(node: BaseList2D, folder: string): ReadRow {
    const cells = this.model.columns.map((column) => {
      const cell = column.cellOf(node);
      const origin = cell?.holder ? originView([cell.holder], cell.entry.key) : undefined;
      return cell && { ...cellView(cell, folder), origin };
    });
    return { cells, text: JSON.stringify(cells) };
  }

  private describeActive(context: SheetContext): bfm.ActiveCell | null {
    const { model } = this;
    const { range, activeCell: cell } = model;
    if (!range) return null;
    if (range !== this.subjectRange) {
      const holders =
        model.columns[range.active.column]?.cellsOf(model.block.rows).map(({ holder }) => holder) ??
        [];
      // A gadget cannot add a material tag, so such a range is edited as text.
      this.subject = this.subjects.replace(
        this.subject,
        holders.every((holder) => holder !== null) ? holders : [],
      );
      this.subjectRange = range;
    }
    const { top, bottom } = bfm.boundsOf(range);
    const isShown = this.sentRows.has(top) && this.sentRows.has(bottom);
    const gadget =
      cell?.holder && this.subject
        ? {
            subject: this.subject.id,
            parameter: parameterView(cell.entry),
            values: valueViews([cell.holder], [cell.entry], this.files),
          }
        : null;
    return { range, gadget, copyText: isShown ? copyBlock(model.block, context) : null };
  }
}

/** `baseColor.r` as "Base Color R", for a column that no row has. */
function spelledOut(key: string): string {
  return key
    .replace(/\.|(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
