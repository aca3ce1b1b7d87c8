import { isUtf8 } from 'node:buffer';
import { PlinthError } from '../../../shared/PlinthError';
import { damaged } from './damaged';
import { toUtf8 } from '../disk/toUtf8';

/** A file may be longer than a string can be, so it is decoded a piece at a time. */
const PIECE_BYTES = 1 << 18;
const [LF, CR] = [10, 13];
const WESTERN = new TextDecoder('windows-1252');
/** How C libraries print what is not a finite number. */
const NOT_FINITE = /^[-+]?(nan|inf|1[.,]#)/i;

/** UTF-8, or else the Western code page that older Windows programs write. */
export function decodeText(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : WESTERN.decode(bytes);
}

/** The start of a file as text, to tell its format by. */
export function startOfText(bytes: Uint8Array): string {
  return toUtf8(bytes.subarray(0, 8192)).toString('latin1');
}

/** Reads a text file line by line, whatever its encoding and line ends, and names the line in errors. */
export class TextLines {
  private readonly bytes: Buffer;
  private offset = 0;
  private piece: string[] = [];
  private taken = 0;
  private number = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = toUtf8(bytes);
  }

  get shareDone(): number {
    return this.offset / this.bytes.length;
  }

  /** The next line that is not blank, trimmed. Null at the end. */
  next(): string | null {
    for (;;) {
      if (this.taken === this.piece.length && !this.readPiece()) return null;
      this.number++;
      const line = this.piece[this.taken++]?.trim();
      // DOS ended files with Ctrl+Z, and ZBrush ends them with a zero.
      if (line && /[^\p{Cc}\s]/u.test(line)) return line;
    }
  }

  /** Takes a decimal comma too, which exporters write when they follow the locale. */
  toNumber(word: string | undefined): number {
    if (word === undefined) throw this.fault('has too few numbers');
    const value = Number(word);
    if (!Number.isNaN(value) || NOT_FINITE.test(word)) return value;
    const respelled = Number(word.replace(',', '.').replace('\u2212', '-'));
    if (Number.isNaN(respelled))
      throw this.fault(`has "${word.slice(0, 40)}" where a number belongs`);
    return respelled;
  }

  fault(text: string): PlinthError {
    const isLast = this.offset === this.bytes.length && this.taken === this.piece.length;
    return damaged(`line ${this.number} ${text}${isLast ? '; the file may be cut short' : ''}`);
  }

  private readPiece(): boolean {
    const { bytes, offset } = this;
    if (offset === bytes.length) return false;
    let end = Math.min(offset + PIECE_BYTES, bytes.length);
    while (
      end < bytes.length &&
      bytes[end - 1] !== LF &&
      (bytes[end - 1] !== CR || bytes[end] === LF)
    )
      end++;
    const piece = bytes.subarray(offset, end);
    if (piece.length > 1024 * PIECE_BYTES)
      throw new PlinthError('wrong-format', 'it is not made of lines of text');
    this.piece = decodeText(piece).split(/\r\n?|\n/);
    if (this.piece.at(-1) === '') this.piece.pop();
    [this.offset, this.taken] = [end, 0];
    return true;
  }
}
