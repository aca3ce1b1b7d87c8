import Papa from 'papaparse';
import { PlinthError } from '../../../shared/PlinthError';
import type { CellValue } from './cellValue';
import { guardText } from './textGuard';

export function writeDelimited(
  rows: readonly (readonly CellValue[])[],
  delimiter: string,
  decimalMark = '.',
): string {
  const textOf = (value: CellValue): string =>
    typeof value === 'string' ? guardText(value) : String(value).replace('.', decimalMark);
  return Papa.unparse(
    rows.map((row) => row.map(textOf)),
    { delimiter, newline: '\n' },
  );
}

/** Empty rows are kept, so that rows have the numbers that a spreadsheet gives them. */
export function readDelimited(
  text: string,
  delimiter: string,
  mostRows = 0,
): { rows: string[][]; fault: PlinthError | null } {
  // Line endings may be mixed, and a space may stand before a quoted cell.
  const tidy = text.replace(
    new RegExp(`(?<=^|[${delimiter}\\r\\n]) *("[^"]*(?:""[^"]*)*")|\\r\\n?`, 'g'),
    (_match, quoted: string | undefined) => quoted ?? '\n',
  );
  const { data, errors } = Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    preview: mostRows,
  });
  const [error] = errors;
  const cause = `Row ${(error?.row ?? 0) + 1}: a quotation mark is not closed at the end of its cell`;
  return { rows: data, fault: error ? new PlinthError('damaged', cause) : null };
}
