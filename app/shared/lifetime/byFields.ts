import { combineHashes, hashPlain } from '../data/measurePlain';

interface Comparable {
  equals?(other: unknown): boolean;
  getHashCode?(): number;
  toString(): string;
}

const isObject = (value: unknown): value is Comparable =>
  typeof value === 'object' && value !== null;

/** What an object without `equals` is compared by. */
function partsOf(value: object): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}

function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  if (a.equals) return a.equals(b);
  const [mine, theirs] = [partsOf(a), partsOf(b)];
  return (
    mine.length === theirs.length && mine.every((part, index) => valuesEqual(part, theirs[index]))
  );
}

function hashOf(value: unknown): number {
  if (!isObject(value)) return hashPlain(String(value));
  if (value.getHashCode) return value.getHashCode();
  // Its fields may hold more than `equals` looks at.
  return value.equals ? hashPlain(value.toString()) : combineHashes(partsOf(value).map(hashOf));
}

/** One unsigned 32-bit hash of all the values, in order. */
export function hashCode(...values: readonly unknown[]): number {
  return combineHashes(values.map(hashOf));
}

export interface FieldOperators<T> {
  readonly equals: (a: T, b: T) => boolean;
  readonly hash: (value: T) => number;
}

/** Equality and a hash from the named fields, by content. They fit a data type's `equals` and `hash`. */
export function byFields<T>(...fields: readonly (keyof T)[]): FieldOperators<T> {
  return {
    equals: (a, b) => fields.every((field) => valuesEqual(a[field], b[field])),
    hash: (value) => hashCode(...fields.map((field) => value[field])),
  };
}
