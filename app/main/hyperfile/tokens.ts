import { BaseLink } from '../../shared/data/BaseLink';
import { Filename } from '../../shared/data/Filename';
import { isPlainArray, type Plain } from '../../shared/data/Plain';
import { defineEnum, type EnumValue } from '../../shared/lifetime/defineEnum';

// A HyperFile is a flat list of tokens, each a Plain: `[kind, value]`, or the bare value where that says its kind.

export const HYPERFILEVALUE = defineEnum('HYPERFILEVALUE', {
  NONE: 0,
  START: 1,
  STOP: 2,
  CHAR: 11,
  UCHAR: 12,
  INT16: 13,
  UINT16: 14,
  INT32: 15,
  UINT32: 16,
  INT64: 17,
  UINT64: 18,
  FLOAT: 19,
  BOOLEAN: 21,
  TIME: 22,
  VECTOR: 23,
  MATRIX: 25,
  VECTOR32: 27,
  MATRIX32: 28,
  FLOAT32: 29,
  MEMORY: 128,
  IMAGE: 129,
  STRING: 130,
  FILENAME: 131,
  CONTAINER: 132,
  ALIASLINK: 138,
  UUID: 141,
  ARRAY: 142,
  GEDATA: 143,
  /** A kind that a later version wrote. It can be skipped. */
  UNKNOWN: 255,
});

export type HyperFileValue = EnumValue<typeof HYPERFILEVALUE>;

const NAMES = new Map(
  Object.entries(HYPERFILEVALUE).map(([name, kind]) => [
    kind as HyperFileValue,
    name.toLowerCase(),
  ]),
);
const KINDS = new Map<unknown, HyperFileValue>(
  [...NAMES].slice(1).map(([kind, name]) => [name, kind]),
);

export function nameOfKind(kind: HyperFileValue): string {
  return NAMES.get(kind) ?? '';
}

export function kindOf(token: Plain | undefined): HyperFileValue {
  if (token === undefined) return HYPERFILEVALUE.NONE;
  if (isPlainArray(token)) return KINDS.get(token[0]) ?? HYPERFILEVALUE.UNKNOWN;
  if (typeof token === 'number') return HYPERFILEVALUE.INT32;
  if (typeof token === 'boolean') return HYPERFILEVALUE.BOOLEAN;
  if (typeof token === 'string') return HYPERFILEVALUE.STRING;
  if (token instanceof Uint8Array) return HYPERFILEVALUE.MEMORY;
  if (token instanceof Filename) return HYPERFILEVALUE.FILENAME;
  return token instanceof BaseLink ? HYPERFILEVALUE.ALIASLINK : HYPERFILEVALUE.UNKNOWN;
}

export function toToken(kind: HyperFileValue, value: Plain): Plain {
  if (!isPlainArray(value) && kindOf(value) === kind) return value;
  return value === null ? [nameOfKind(kind)] : [nameOfKind(kind), value];
}

export function valueOf(token: Plain): Plain {
  return isPlainArray(token) ? (token[1] ?? null) : token;
}

/** How a token changes the depth of chunks. */
export function depthStep(token: Plain | undefined): number {
  const kind = kindOf(token);
  return Number(kind === HYPERFILEVALUE.START) - Number(kind === HYPERFILEVALUE.STOP);
}
