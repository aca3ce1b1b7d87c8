import { checkSize, checkValueLevel, LARGEST_MESSAGE_BYTES } from '../limits';
import { PlinthError } from '../PlinthError';

export function checkMessageSize(bytes: number): void {
  checkSize('the message', bytes, LARGEST_MESSAGE_BYTES);
}

/** Refuses what is plainly too large or too deep, before memory is spent on encoding it. */
export function checkParts(parts: readonly unknown[]): void {
  checkMessageSize(leastSize(parts, 1));
}

function leastSize(value: unknown, level: number): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  checkValueLevel(level);
  let size = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    size += leastSize(item, level + 1);
  return size;
}

/** How a MessagePack value goes on after its first byte. */
interface Form {
  /** The bytes of a count, which come first. */
  readonly width: 0 | 1 | 2 | 4;
  readonly fixedBytes: number;
  /** For each one counted. With 0 the count is of bytes. */
  readonly values: 0 | 1 | 2;
}

const fixed = (fixedBytes: number): Form => ({ width: 0, fixedBytes, values: 0 });
const counted = (values: Form['values'], widths: Form['width'][], fixedBytes = 0): Form[] =>
  widths.map((width) => ({ width, fixedBytes, values }));

const [FIXMAP, FIXARRAY, FIXSTR, NIL] = [0x80, 0x90, 0xa0, 0xc0];
/** From 0xc0 to 0xdf. */
const FORMS: readonly Form[] = [
  ...[0, 0, 0, 0].map(fixed), // nil, unused, false, true
  ...counted(0, [1, 2, 4]), // bin
  ...counted(0, [1, 2, 4], 1), // ext
  ...[4, 8, 1, 2, 4, 8, 1, 2, 4, 8].map(fixed), // float, uint, int
  ...[2, 3, 5, 9, 17].map(fixed), // fixext
  ...counted(0, [1, 2, 4]), // str
  ...counted(1, [2, 4]), // array
  ...counted(2, [2, 4]), // map
];

/** The decoder allocates each list at the length that it claims, so the claims are proved first. */
export function checkPacket(bytes: Uint8Array): void {
  checkMessageSize(bytes.length);
  const outer: number[] = [];
  let [at, left] = [0, 1];
  while (left > 0) {
    const first = bytes[at++] ?? 0;
    const form = first >= NIL ? FORMS[first - NIL] : undefined;
    let values = 0;
    if (form) {
      let count = 0;
      for (const end = at + form.width; at < end; at++) count = count * 256 + (bytes[at] ?? 0);
      values = count * form.values;
      at += form.fixedBytes + (form.values === 0 ? count : 0);
    } else if (first >= FIXMAP && first < NIL) {
      if (first >= FIXSTR) at += first - FIXSTR;
      else values = first >= FIXARRAY ? first - FIXARRAY : 2 * (first - FIXMAP);
    }
    if (at + values > bytes.length) throw new PlinthError('damaged', 'the packet is cut short');
    left--;
    if (values > 0) {
      checkValueLevel(outer.push(left));
      left = values;
    }
    while (left === 0 && outer.length > 0) left = outer.pop() ?? 0;
  }
}
