import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import {
  readTypedValue,
  type TypedValueOptions,
  type ValueChange,
} from '../../scene/parameters/readTypedValue';
import { type CellValue, cellValue } from './cellValue';
import type { Cell } from './Column';
import { unguardText } from './textGuard';

/** A spreadsheet saves about this many digits of a long number. */
const DIGITS_SAVED = 8;
const MOST_PROBLEMS_IN_A_LINE = 10;

export interface CellChange {
  readonly place: string;
  readonly cell: Cell;
  readonly data: GeData;
  readonly before: CellValue;
  readonly after: CellValue;
}

export type SheetContext = TypedValueOptions & { readonly folder: string };

/** What a sheet's cells would change, and what is wrong with them. It changes nothing until it is applied. */
export class ChangePlan {
  readonly changes: CellChange[] = [];
  readonly problems: string[] = [];
  private readonly readers = new Map<DescEntry, Map<string, ValueChange>>();

  constructor(private readonly context: SheetContext) {}

  /** Runs work on one place of the sheet, and notes its failure as a problem there. */
  check<Result>(place: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.problems.push(`${place}: ${messageOf(error)}`);
      return undefined;
    }
  }

  add(place: string, cell: Cell, text: string, index: number, total: number): void {
    const change = this.read(cell, text, index, total);
    if (!change) return;
    if (cell.holder?.isProtected(cell.entry))
      throw new PlinthError('illegal-state', `${cell.row.describe()} is protected`);
    this.changes.push({ place, cell, ...change });
  }

  /** Null if the text says what the cell already shows, so that rounding never alters a value. */
  read(
    cell: Cell,
    raw: string,
    index: number,
    total: number,
  ): Omit<CellChange, 'place' | 'cell'> | null {
    const { folder } = this.context;
    const current = cell.read();
    const before = cellValue(cell, folder, current);
    const text = unguardText(raw);
    if (text === String(before) || raw === before) return null;
    // A formula's brackets, or an accountant's minus.
    const [, bracketed] = (cell.isNumber && /^\(\s*([\d.,]+)\s*\)$/.exec(text)) || [];
    if (bracketed)
      throw new PlinthError(
        'invalid-argument',
        `"${text}" could mean ${bracketed} or -${bracketed}; write one of those`,
      );
    const data = this.readerFor(cell.entry, text)(current, index, total);
    const after = cellValue(cell, folder, data);
    return isRoundingOf(after, before) ? null : { data, before, after };
  }

  /** Call it in a transaction. */
  apply(): void {
    const { problems } = this;
    if (problems.length > 0) {
      const more = problems.length - MOST_PROBLEMS_IN_A_LINE;
      const listed = problems.slice(0, MOST_PROBLEMS_IN_A_LINE).join(' | ');
      throw new PlinthError(
        'invalid-argument',
        `Nothing was changed. ${listed}${more > 0 ? ` | and ${more} more` : ''}`,
      );
    }
    for (const { place, cell, data } of this.changes) {
      try {
        cell.write(data);
      } catch (error) {
        throw withContext(`Nothing was changed. ${place}`, error);
      }
    }
  }

  private readerFor(entry: DescEntry, text: string): ValueChange {
    const byText = this.readers.get(entry) ?? new Map<string, ValueChange>();
    const reader = byText.get(text) ?? readTypedValue(entry, text, this.context);
    this.readers.set(entry, byText.set(text, reader));
    return reader;
  }
}

function isRoundingOf(after: CellValue, before: CellValue): boolean {
  if (typeof after !== 'number' || typeof before !== 'number') return after === before;
  const digits = Math.abs(after)
    .toExponential()
    .replace(/\.|e.*/g, '').length;
  return after === (digits < DIGITS_SAVED ? before : Number(before.toPrecision(digits)));
}
