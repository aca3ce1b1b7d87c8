import { PlinthError } from '../../../shared/PlinthError';
import { toUtf8 } from '../disk/toUtf8';
import { ID_KEY, NAME_KEY } from './Column';
import { readDelimited } from './delimitedText';

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_ROWS_ABOVE_HEADER = 50;

export interface Sheet {
  readonly delimiter: string;
  readonly header: readonly string[];
  /** Counted from 1, as are the rows' numbers. */
  readonly headerNumber: number;
  /** Without the empty ones. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
}

/** Finds a file's encoding, delimiter and header row. */
export function readCsv(bytes: Uint8Array): Sheet {
  const whole = decode(bytes);
  const [sepLine = '', declared] = /^"?sep=([,;\t|])"?[,;\t ]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  const candidates = (declared ? [declared] : DELIMITERS).flatMap((delimiter) =>
    readDelimited(text, delimiter, MOST_ROWS_ABOVE_HEADER).rows.flatMap((cells, index) =>
      cells.some(identifiesRows)
        ? [{ delimiter, index, width: cells.filter(isFilled).length }]
        : [],
    ),
  );
  // A title may be the one word "Name".
  const found =
    candidates.sort((a, b) => a.index - b.index).find(({ width }) => width > 1) ?? candidates[0];
  if (!found)
    throw new PlinthError('wrong-format', 'it has no header row with a column "name" or "id"');
  const { delimiter, index } = found;
  const { rows, fault } = readDelimited(text, delimiter);
  if (fault) throw fault;
  return {
    delimiter,
    header: rows[index] ?? [],
    headerNumber: index + 1,
    rows: rows
      .map((cells, at) => ({ number: at + 1, cells }))
      .filter(({ cells }, at) => at > index && cells.some(isFilled)),
  };
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

function identifiesRows(cell: string): boolean {
  return [NAME_KEY, ID_KEY].includes(cell.trim().toLowerCase());
}

function decode(bytes: Uint8Array): string {
  const utf8 = toUtf8(bytes);
  if (/^(PK\p{Cc}|ÐÏ\p{Cc})/u.test(utf8.toString('latin1', 0, 3)))
    throw new PlinthError('wrong-format', 'it is a workbook; save the sheet as CSV');
  try {
    // Some programs end a file with Ctrl+Z or padding.
    return new TextDecoder('utf-8', { fatal: true }).decode(utf8).replace(/\p{Cc}{1,8}$/u, '\n');
  } catch {
    // Without `stream`, some versions of Node read this as Latin-1, and lose € and ’.
    return new TextDecoder('windows-1252').decode(utf8, { stream: true });
  }
}
