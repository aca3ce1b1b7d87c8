import { compileFormula } from '../formula/compileFormula';

/** Parts normalised text such as `#rrggbbaa` or `rgba(255, 0, 0, 0.5)`; null when it gives no alpha. */
export function splitAlpha(typed: string, locale?: string): [color: string, alpha: number] | null {
  // Four digits without "#" are a number.
  const digits = /^#?([\da-f]{8})$|^#([\da-f]{4})$/.exec(typed);
  const hex = digits?.[1] ?? digits?.[2]?.replace(/./g, '$&$&');
  if (hex) return [`#${hex.slice(0, 6)}`, parseInt(hex.slice(6), 16) / 255];
  const [, isCss, list = ''] = /^(rgba?)?\s*\(?(.*?)\)?$/s.exec(typed) ?? [];
  const separator = isCss
    ? /[\s,;/]+/
    : ([';', ', '].find((mark) => list.includes(mark)) ?? (/\d\s/.test(list) ? /\s+/ : ','));
  const parts = list
    .trim()
    .split(separator)
    .map((part) => part.trim());
  if (parts.length !== 4 || !parts.every((part) => /^-?[\d.,]+%?$/.test(part))) return null;
  const [rgb, last = ''] = [parts.slice(0, 3).join('; '), parts[3]];
  const alpha = compileFormula(last.replace('%', ''), { unit: 'none', locale })(0, 0, 1);
  // An alpha above 1 is a byte, as in a paint program.
  const full = last.endsWith('%') ? 100 : alpha > 1 ? 255 : 1;
  return [isCss ? `rgb(${rgb})` : rgb, alpha / full];
}
