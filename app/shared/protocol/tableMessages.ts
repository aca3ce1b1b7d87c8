import { z } from 'zod';
import type { Unit } from '../description/units';
import { fromMain, message } from './messageSpec';
import type { OriginView, ParameterView, ValueView } from './views';

export const BFM_TABLE_SETUP = 1000;
export const BFM_TABLE_WINDOW = 1001;
export const BFM_TABLE_HEAD = 1002;
export const BFM_TABLE_ROWS = 1003;
export const BFM_TABLE_RELIST = 1004;
export const BFM_TABLE_RANGE = 1010;
export const BFM_TABLE_RANGE_MOVED = 1011;
export const BFM_TABLE_ACTIVE = 1012;
export const BFM_TABLE_BEGIN_TYPING = 1020;
export const BFM_TABLE_TYPED = 1021;
export const BFM_TABLE_RESET = 1022;
export const BFM_TABLE_FILL_DOWN = 1023;
export const BFM_TABLE_COPY = 1024;
export const BFM_TABLE_PASTE = 1025;
export const BFM_TABLE_COLUMN_MENU = 1030;
export const BFM_TABLE_FIND_COLUMNS = 1031;
export const BFM_TABLE_EXPORT = 1040;
export const BFM_TABLE_PREVIEW_IMPORT = 1041;
export const BFM_TABLE_END_IMPORT = 1042;

const MOST_ROWS_SHOWN = 1000;

const rowKind = z.enum(['objects', 'materials']);
const setup = z.object({
  kind: rowKind,
  isSelectionOnly: z.boolean(),
  search: z.string(),
  keys: z.array(z.string()),
  sort: z.object({ key: z.string(), isDescending: z.boolean() }).nullable(),
});
const place = z.object({ row: z.int().nonnegative(), column: z.int().nonnegative() });
/** The active cell, and the corner opposite it. */
const range = z.object({ active: place, end: place });

export type RowKind = z.infer<typeof rowKind>;
export type TableSetup = z.infer<typeof setup>;
export type CellPlace = z.infer<typeof place>;
export type CellRange = z.infer<typeof range>;

export function boundsOf({
  active,
  end,
}: CellRange): Record<'top' | 'bottom' | 'left' | 'right', number> {
  return {
    top: Math.min(active.row, end.row),
    bottom: Math.max(active.row, end.row),
    left: Math.min(active.column, end.column),
    right: Math.max(active.column, end.column),
  };
}

export interface ColumnHeading {
  readonly key: string;
  readonly label: string;
  readonly isNumeric: boolean;
}

export interface TableHead {
  readonly total: number;
  readonly columns: readonly ColumnHeading[];
  /** Edits have left the rows out of order, or out of step with the search. */
  readonly isOutdated: boolean;
}

export interface CellView {
  /** A number is in display units. */
  readonly value: string | number | boolean;
  readonly unit?: Unit;
  readonly color?: string;
  readonly origin?: OriginView;
}

export interface TableRow {
  readonly isSelected: boolean;
  /** Null where the row lacks the parameter. */
  readonly cells: readonly (CellView | null)[];
}

export interface ActiveCell {
  readonly range: CellRange;
  /** It shows the active cell's value, and edits that column of the range. */
  readonly gadget: {
    readonly subject: number;
    readonly parameter: ParameterView;
    readonly values: readonly (readonly [string, ValueView])[];
  } | null;
  /** A copy event cannot wait, so a range within the rows shown comes with its text. */
  readonly copyText: string | null;
}

export interface ColumnMenuItem {
  readonly label: string;
  /** Null for a group. */
  readonly key: string | null;
  readonly items: readonly ColumnMenuItem[];
}

export interface ImportPreview {
  readonly fileName: string;
  readonly changeCount: number;
  readonly problemCount: number;
  /** The first of each. */
  readonly changes: readonly Readonly<Record<'name' | 'label' | 'before' | 'after', string>>[];
  readonly problems: readonly string[];
}

export const TABLE_MESSAGES = {
  [BFM_TABLE_SETUP]: message({ setup }),
  /** The rows to show. A count of 0 ends the subscription. */
  [BFM_TABLE_WINDOW]: message({
    start: z.int().nonnegative(),
    count: z.int().min(0).max(MOST_ROWS_SHOWN),
  }),
  [BFM_TABLE_HEAD]: message({ head: fromMain<TableHead>() }),
  /** Rows that changed, by index; null for one that is no longer shown. */
  [BFM_TABLE_ROWS]: message({ rows: fromMain<readonly (readonly [number, TableRow | null])[]>() }),
  [BFM_TABLE_RELIST]: message({}),
  /** `select` is what happens to the range's rows in the scene's selection. */
  [BFM_TABLE_RANGE]: message({ range, select: z.enum(['replace', 'toggle']) }),
  /** The range has followed its rows, or the scene's selection. */
  [BFM_TABLE_RANGE_MOVED]: message({ range: range.nullable() }),
  [BFM_TABLE_ACTIVE]: message({ active: fromMain<ActiveCell | null>() }),
  /** Notes the cells that the next BFM_TABLE_TYPED is for, whatever the table shows by then. */
  [BFM_TABLE_BEGIN_TYPING]: message({}),
  [BFM_TABLE_TYPED]: message({ text: z.string() }),
  [BFM_TABLE_RESET]: message({}),
  [BFM_TABLE_FILL_DOWN]: message({}),
  [BFM_TABLE_COPY]: message({}).answeredBy<string>(),
  [BFM_TABLE_PASTE]: message({ text: z.string() }),
  [BFM_TABLE_COLUMN_MENU]: message({}).answeredBy<readonly ColumnMenuItem[]>(),
  /** The columns that stand for a parameter, and the rows that have it. `kind` is tried first. */
  [BFM_TABLE_FIND_COLUMNS]: message({ key: z.string(), kind: rowKind }).answeredBy<{
    readonly kind: RowKind;
    readonly keys: readonly string[];
  }>(),
  [BFM_TABLE_EXPORT]: message({ withIds: z.boolean() }),
  /** Null if no file was chosen. */
  [BFM_TABLE_PREVIEW_IMPORT]: message({}).answeredBy<ImportPreview | null>(),
  [BFM_TABLE_END_IMPORT]: message({ apply: z.boolean() }),
};
