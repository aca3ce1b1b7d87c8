import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { isDriverText, removeDriver, setDriver } from '../../animation/drivers/driving';
import { cellValue } from '../../files/table/cellValue';
import { ChangePlan, type SheetContext } from '../../files/table/ChangePlan';
import { type Cell, type Column, NAME_KEY } from '../../files/table/Column';
import { readDelimited, writeDelimited } from '../../files/table/delimitedText';
import { rowValues } from '../../files/table/exportCsv';
import { isFilled } from '../../files/table/readCsv';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { readTypedValue, type ValueChange } from '../../scene/parameters/readTypedValue';

/** A rectangle of cells. */
export interface Block {
  readonly rows: readonly BaseList2D[];
  readonly columns: readonly Column[];
}

/** Text goes to the cells of the active one's type, so a formula passes over names. `num` counts down each column. */
export function typeInto(
  { rows, columns }: Block,
  like: Cell | null,
  text: string,
  context: SheetContext,
): void {
  if (!like) throw new PlinthError('invalid-argument', 'This row has no such parameter');
  const present = rows.filter((row) => row.document === context.doc);
  if (present.length === 0)
    throw new PlinthError(
      'not-found',
      'The edit was not applied: its rows are no longer in the scene',
    );
  const readers = new Map<DescEntry, ValueChange>();
  for (const column of columns) {
    const cells = column
      .cellsOf(present)
      .filter((cell) => (like.isNumber ? cell.isNumber : cell.entry.dtype === like.entry.dtype));
    if (isDriverText(like.entry, text)) {
      setDriver(
        cells.flatMap(({ holder }) => holder ?? []),
        column.key,
        text,
        context,
      );
      continue;
    }
    cells.forEach((cell, index, { length }) => {
      const change = readers.get(cell.entry) ?? readTypedValue(cell.entry, text, context);
      readers.set(cell.entry, change);
      unbound(cell).write(change(cell.read(), index, length));
    });
  }
}

export function resetBlock({ rows, columns }: Block): void {
  for (const column of columns)
    if (column.key !== NAME_KEY) for (const cell of column.cellsOf(rows)) unbound(cell).reset();
}

/** Copies each column's first value to the cells below, exactly where their types agree. */
export function fillDown({ rows, columns }: Block, context: SheetContext): void {
  for (const column of columns) {
    const [first, ...below] = column.cellsOf(rows);
    if (!first) continue;
    const data = first.read();
    const text = String(cellValue(first, context.folder));
    for (const cell of below) {
      const { dtype, unit } = cell.entry;
      try {
        const isAlike = dtype === first.entry.dtype && unit === first.entry.unit;
        unbound(cell).write(
          isAlike ? data : readTypedValue(cell.entry, text, context)(cell.read(), 0, 1),
        );
      } catch (error) {
        throw withContext(`Cannot fill down to ${cell.row.describe()}`, error);
      }
    }
  }
}

/** Numbers have the locale's decimal mark, which is what the user's spreadsheet reads. */
export function copyBlock({ rows, columns }: Block, { folder, locale }: SheetContext): string {
  return writeDelimited(
    rows.map((row) => rowValues(row, columns, folder)),
    '\t',
    decimalMarkOf(locale),
  );
}

export function readClipboard(text: string): string[][] {
  const body = text.replace(/\r?\n$/, '');
  const { rows, fault } = readDelimited(body, '\t');
  // Spreadsheets do not quote a cell just because it starts with a quotation mark.
  return fault ? body.split(/\r?\n/).map((line) => line.split('\t')) : rows;
}

/** The copied cells repeat to fill the block. `top` is the index of its first row in the table. */
export function pasteInto(
  { rows, columns }: Block,
  top: number,
  copied: readonly string[][],
  context: SheetContext,
): void {
  const plan = new ChangePlan(context);
  const width = widthOf(copied);
  const isOneValue = copied.length === 1 && width === 1;
  columns.forEach((column, across) => {
    const total = column.cellsOf(rows).length;
    let index = 0;
    rows.forEach((row, down) => {
      const text = copied[down % copied.length]?.[across % width] ?? '';
      const cell = column.cellOf(row);
      const place = `Row ${top + down + 1}, column ${column.key}`;
      if (cell && isFilled(text))
        plan.check(place, () => plan.add(place, cell, text, index, total));
      else if (isFilled(text) && !isOneValue)
        plan.problems.push(`${place}: ${row.describe()} has no such parameter`);
      if (cell) index++;
    });
  });
  if (plan.problems.length === 0) for (const { cell } of plan.changes) unbound(cell);
  plan.apply();
}

export function widthOf(copied: readonly string[][]): number {
  return copied.reduce((widest, { length }) => Math.max(widest, length), 1);
}

/** As in a spreadsheet, a value takes the place of a formula. */
function unbound(cell: Cell): Cell {
  if (cell.holder) removeDriver(cell.holder, cell.entry.key);
  return cell;
}

function decimalMarkOf(locale: string | undefined): string {
  try {
    return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
  } catch {
    // Some systems report tags such as "en-US@posix".
    return '.';
  }
}
