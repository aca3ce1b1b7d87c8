/** What a spreadsheet would run as a formula, trim, or turn into a number, a date or a truth value. */
const MISREAD = /^'*(?:[=+\-@\s]|(?:true|false)$|[.,]?\d[\d.,:/ -]*(?:e[+-]?\d+|%)?$)|\s$/i;

/** Puts an apostrophe before text that a spreadsheet would not keep as it is. */
export function guardText(text: string): string {
  return MISREAD.test(text) ? `'${text}` : text;
}

/** The text that a cell stands for, without stray spaces. `="007"` is how other programs guard text. */
export function unguardText(cell: string): string {
  const text = cell.trimStart();
  if (text.startsWith("'") && MISREAD.test(text.slice(1))) return text.slice(1);
  return text.trimEnd().replace(/^="([^"]*)"$/, '$1');
}
