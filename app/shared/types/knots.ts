import { expected } from '../data/DataType';
import { isPlainArray, isPlainRecord, type Plain, type PlainRecord } from '../data/Plain';
import { PlinthError } from '../PlinthError';

export function readRecords(plain: Plain, what: string): PlainRecord[] {
  return (isPlainArray(plain) ? plain : expected(`a list of ${what}`)).map((item) =>
    isPlainRecord(item) ? item : expected(`a list of ${what}`),
  );
}

export function readNumber(plain: Plain | undefined): number {
  return typeof plain === 'number' ? plain : expected('a number');
}

export function checkKnot(
  numbers: readonly number[],
  interpolation: string,
  known: readonly string[],
): void {
  if (!numbers.every(Number.isFinite))
    throw new PlinthError('invalid-argument', 'A knot takes finite numbers');
  if (!known.includes(interpolation)) {
    throw new PlinthError(
      'invalid-argument',
      `The interpolation "${interpolation}" is none of ${known.join(', ')}`,
    );
  }
}

export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;
