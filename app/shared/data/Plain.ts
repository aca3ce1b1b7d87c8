import { BaseLink } from './BaseLink';
import { Filename } from './Filename';

/** What a value points at beyond itself. Each place of storage writes these in its own way. */
export type Reference = BaseLink | Filename | Uint8Array;

/**
 * JSON plus references: the form in which every data type is written. Saving, sending, comparing
 * and link translation all work on it, so a data type needs no code for any of them.
 */
export type Plain = null | boolean | number | string | Reference | readonly Plain[] | PlainRecord;

export interface PlainRecord {
  readonly [key: string]: Plain;
}

export function isReference(plain: unknown): plain is Reference {
  return plain instanceof BaseLink || plain instanceof Filename || plain instanceof Uint8Array;
}

export function isPlainArray(plain: Plain | undefined): plain is readonly Plain[] {
  return Array.isArray(plain);
}

export function isPlainRecord(plain: Plain | undefined): plain is PlainRecord {
  return typeof plain === 'object' && plain !== null && !isPlainArray(plain) && !isReference(plain);
}

export function mapReferences(plain: Plain, change: (reference: Reference) => Plain): Plain {
  if (typeof plain !== 'object' || plain === null) return plain;
  if (isReference(plain)) return change(plain);
  if (isPlainArray(plain)) return plain.map((item) => mapReferences(item, change));
  return Object.fromEntries(
    Object.entries(plain).map(([key, item]) => [key, mapReferences(item, change)]),
  );
}

export function referencesIn(plain: Plain): Reference[] {
  const found: Reference[] = [];
  mapReferences(plain, (reference) => found.push(reference));
  return found;
}

export function plainToText(plain: Plain): string {
  if (plain instanceof Uint8Array) return `${plain.length} bytes`;
  if (isPlainArray(plain)) return `(${plain.map(plainToText).join(', ')})`;
  if (!isPlainRecord(plain)) return String(plain);
  const fields = Object.entries(plain).map(([key, item]) => `${key}: ${plainToText(item)}`);
  return `{${fields.join(', ')}}`;
}

export function plainEquals(a: Plain | undefined, b: Plain | undefined): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof BaseLink) return b instanceof BaseLink && a.marker === b.marker;
  if (a instanceof Filename) return b instanceof Filename && a.path === b.path;
  if (a instanceof Uint8Array) {
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, i) => byte === b[i]);
  }
  if (isPlainArray(a)) {
    return (
      isPlainArray(b) && a.length === b.length && a.every((item, i) => plainEquals(item, b[i]))
    );
  }
  if (!isPlainRecord(a) || !isPlainRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => plainEquals(a[key], b[key]));
}
