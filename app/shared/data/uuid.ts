import { PlinthError } from '../PlinthError';
import type { RawLayout } from './DataType';

// A UUID is held as its usual lower-case text.

export const NIL_UUID: string = hyphenate('0'.repeat(32));

function hyphenate(digits: string): string {
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function isUuid(text: unknown): boolean {
  return typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

export function toUuid(text: string): string {
  const uuid = hyphenate(
    text
      .trim()
      .toLowerCase()
      .replace(/^urn:uuid:|^\{|\}$|-/g, ''),
  );
  if (!isUuid(uuid)) throw new PlinthError('invalid-argument', `"${text}" is not a UUID`);
  return uuid;
}

/** The 16 bytes in the order of the text. */
export const UUID_LAYOUT: RawLayout<string> = {
  size: 16,
  store: (view, offset, uuid) => {
    const bits = BigInt(`0x${toUuid(uuid).replaceAll('-', '')}`);
    view.setBigUint64(offset, bits >> 64n);
    view.setBigUint64(offset + 8, bits);
  },
  load: (view, offset) => {
    const bits = (view.getBigUint64(offset) << 64n) | view.getBigUint64(offset + 8);
    return hyphenate(bits.toString(16).padStart(32, '0'));
  },
};
