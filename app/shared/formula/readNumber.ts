import { refusal } from '../PlinthError';

/** Digits with any marks between them, then an exponent. A space counts only before a group of three. */
export const NUMBER_PATTERN =
  /(?:(?:[1-9]\d{0,2}(?: \d{3}(?!\d))+|\d+)(?:[.,]\d+)*(?:\.(?![\d.]))?|[.,]\d+)(?:e[+-]?\d+)?/;

/** Threes, or India's twos before the last three. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{2,3}(?=\1))*[.,]\d{3}$/;

/** Reads text that matches NUMBER_PATTERN, working out which mark is the decimal one. */
export function readNumber(text: string, locale: string | undefined): number {
  const [digits = '', exponent = '0'] = text.split('e');
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !hasDecimalComma(locale)) {
    throw refusal(
      `"${digits}" could mean ${digits.replace(',', '')} or ${Number(digits.replace(',', '.'))}; type one of those`,
    );
  }
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  const decimalAt =
    last && digits.indexOf(last) === digits.lastIndexOf(last)
      ? digits.indexOf(last)
      : digits.length;
  const whole = digits.slice(0, decimalAt);
  if (/[.,]/.test(whole) && !GROUPED.test(whole)) throw refusal(`"${text}" is not a number`);
  return Number(`0${whole.replace(/\D/g, '')}.${digits.slice(decimalAt + 1)}0e${exponent}`);
}

function hasDecimalComma(locale: string | undefined): boolean {
  try {
    return new Intl.NumberFormat(locale).format(0.5).includes(',');
  } catch {
    // Some systems report tags such as "en-US@posix".
    return false;
  }
}
