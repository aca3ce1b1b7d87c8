import path from 'node:path';
import { UNITS } from '../../../shared/description/units';
import { withContext } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { writeFileWhole } from '../disk/writeFileWhole';
import { type CellValue, cellValue } from './cellValue';
import { Column, ID_KEY, NAME_KEY } from './Column';
import { writeDelimited } from './delimitedText';

export function rowValues(
  row: BaseList2D,
  columns: readonly Column[],
  folder: string,
): CellValue[] {
  return columns.map((column) => {
    if (column.key === ID_KEY) return row.storedId;
    const cell = column.cellOf(row);
    return cell ? cellValue(cell, folder) : '';
  });
}

export function hasNamesakes(rows: readonly BaseList2D[]): boolean {
  return new Set(rows.map((row) => row.getName())).size < rows.length;
}

/** Writes a header of `name` and the keys, and the rows in display units. Paths are relative to the file. */
export async function exportCsv(
  rows: readonly BaseList2D[],
  keys: readonly string[],
  target: string,
): Promise<void> {
  const header = [...new Set([NAME_KEY, ...keys])];
  const columns = header.map((key) => new Column(key));
  const folder = path.dirname(path.resolve(target));
  const delimiter = /\.tsv$/i.test(target) ? '\t' : ',';
  const text = writeDelimited(
    [
      columns.map((column) => headingOf(column, rows)),
      ...rows.map((row) => rowValues(row, columns, folder)),
    ],
    delimiter,
  );
  // Without a byte-order mark, Excel takes UTF-8 for the system's code page.
  const mark = /\P{ASCII}/u.test(text) ? '\uFEFF' : '';
  await writeFileWhole(target, [`${mark}${text}\n`]).catch((error: unknown) => {
    throw withContext(`Cannot write ${path.basename(target)}`, error);
  });
}

/** A bare length in a file is in metres, so any other unit is named. */
function headingOf(column: Column, rows: readonly BaseList2D[]): string {
  const { symbol, displayFactor } = UNITS.meter;
  return displayFactor !== 1 && column.firstCellOf(rows)?.entry.unit === 'meter'
    ? `${column.key} (${symbol})`
    : column.key;
}
