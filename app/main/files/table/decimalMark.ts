import { PlinthError } from '../../../shared/PlinthError';

/** One mark before three digits may be a decimal mark or may group thousands. */
const UNCLEAR = /^[-−+]?[1-9]\d{0,2}([.,])\d{3}(?!\d|[.,]\d|e)/i;
const LAST_MARK = /^[-−+]?[\d.,\s]*([.,])\d/;

/** The decimal mark that these numbers show, if they agree on one. */
export function findDecimalMark(numbers: Iterable<string>): string | null {
  const marks = new Set<string>();
  for (const cell of numbers) {
    const text = cell.trim();
    const mark = LAST_MARK.exec(text)?.[1];
    if (mark && !UNCLEAR.test(text) && text.indexOf(mark) === text.lastIndexOf(mark))
      marks.add(mark);
  }
  return marks.size === 1 ? [...marks].join('') : null;
}

/** A field reads 1.500 as one and a half, which a file with decimal commas hardly means. */
export function refuseGroupingPoint(text: string): void {
  const [number, mark] = UNCLEAR.exec(text.trim()) ?? [];
  if (number && mark === '.')
    throw new PlinthError(
      'invalid-argument',
      `"${number}" could mean ${number.replace('.', '')} or ${number.replace('.', ',')} in a file with decimal commas; write one of those`,
    );
}
