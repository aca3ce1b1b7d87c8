import { numberText } from './statements';

const CHUNK_BYTES = 1 << 18;
const LONGEST_NUMBER = 24;
const [ZERO, MINUS, POINT] = [48, 45, 46];
const POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
/** Outside this range a number is left to `numberText`. */
const [SMALLEST, LARGEST] = [1e-6, 1e7];

/** The bytes of a file that is nearly all numbers. Making a string of each takes several times as long. */
export class ObjText {
  private readonly chunks: Uint8Array[] = [];
  private chunk = Buffer.alloc(CHUNK_BYTES);
  private length = 0;

  add(text: string): void {
    this.makeRoom(text.length * 3);
    this.length += this.chunk.write(text, this.length);
  }

  /** Faster than `add` for a few ASCII characters. */
  addSigns(signs: string): void {
    this.makeRoom(signs.length);
    for (let at = 0; at < signs.length; at++) this.chunk[this.length++] = signs.charCodeAt(at);
  }

  /** A whole number from 0 up. */
  addIndex(index: number): void {
    this.makeRoom(LONGEST_NUMBER);
    this.addDigits(index, 0);
  }

  /** After a space, with seven digits or, where 32 bits need them, nine. */
  addNumber(value: number): void {
    this.addSigns(' ');
    const size = Math.abs(value);
    if (size !== 0 && !(size >= SMALLEST && size < LARGEST)) {
      this.addSigns(numberText(value));
      return;
    }
    this.makeRoom(LONGEST_NUMBER);
    if (value < 0) this.chunk[this.length++] = MINUS;
    let decimals = 0;
    if (!Number.isInteger(size)) while (size * power(decimals) < 1e6) decimals++;
    if (Math.fround(Math.round(size * power(decimals)) / power(decimals)) !== Math.fround(size))
      decimals += 2;
    let digits = Math.round(size * power(decimals)) | 0;
    for (; decimals > 0 && digits % 10 === 0; decimals--) digits = (digits / 10) | 0;
    this.addDigits(digits, decimals);
  }

  finish(): Uint8Array[] {
    return [...this.chunks, this.chunk.subarray(0, this.length)];
  }

  private addDigits(digits: number, decimals: number): void {
    let count = decimals + 1;
    while (digits >= power(count)) count++;
    this.length += decimals > 0 ? count + 1 : count;
    for (let place = 0, at = this.length, left = digits; place < count; place++) {
      if (place === decimals && place > 0) this.chunk[--at] = POINT;
      const rest = (left / 10) | 0;
      this.chunk[--at] = ZERO + left - rest * 10;
      left = rest;
    }
  }

  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.chunk.length) return;
    this.chunks.push(this.chunk.subarray(0, this.length));
    this.chunk = Buffer.alloc(Math.max(bytes, CHUNK_BYTES));
    this.length = 0;
  }
}

function power(exponent: number): number {
  return POWERS[exponent] ?? Infinity;
}
