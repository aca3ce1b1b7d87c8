import { BaseLink } from './BaseLink';
import { Filename } from './Filename';
import { isPlainArray, type Plain } from './Plain';

const FNV_START = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

const mix = (hash: number, part: number): number => Math.imul(hash ^ part, FNV_PRIME) >>> 0;

export function combineHashes(hashes: Iterable<number>): number {
  let hash = FNV_START;
  for (const part of hashes) hash = mix(hash, part);
  return hash;
}

function hashText(text: string): number {
  let hash = FNV_START;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** Agrees with `plainEquals`: the order of a record's keys and the sign of zero do not count. */
export function hashPlain(plain: Plain): number {
  if (plain instanceof Uint8Array) return combineHashes(plain);
  if (typeof plain !== 'object' || plain === null) return hashText(String(plain));
  if (plain instanceof BaseLink || plain instanceof Filename) return hashText(plain.toString());
  if (isPlainArray(plain)) return combineHashes(plain.map(hashPlain));
  return Object.entries(plain).reduce(
    (sum, [key, item]) => (sum + mix(hashText(key), hashPlain(item))) >>> 0,
    0,
  );
}

/** The bytes of its content: 8 a number or link, 2 a UTF-16 unit. */
export function sizeOfPlain(plain: Plain): number {
  if (plain === null) return 0;
  if (typeof plain === 'boolean') return 1;
  if (typeof plain === 'string') return plain.length * 2;
  if (typeof plain === 'number' || plain instanceof BaseLink) return 8;
  if (plain instanceof Filename) return sizeOfPlain(plain.path);
  if (plain instanceof Uint8Array) return plain.length;
  const items = isPlainArray(plain) ? plain : Object.values(plain);
  return items.reduce((sum: number, item) => sum + sizeOfPlain(item), 0);
}
