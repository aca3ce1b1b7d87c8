import { messageOf, PlinthError } from '../PlinthError';
import type { DataTypeSpec } from './DataType';
import { DA_CUSTOMDATATYPE } from './dataTypeIds';
import { isReference, mapReferences, type Plain, plainEquals } from './Plain';
import { checkReverseDns } from './reverseDns';

/** Deeper than this, a value is taken to hold itself. */
const MAX_DEPTH = 64;
const LEAF_TYPES = ['boolean', 'number', 'string'];

/**
 * A plugin's type, made safe to store. A value that could not be saved and opened again is refused
 * when it is copied into a container, which is before the container changes.
 */
export function guardDataType<T>(spec: DataTypeSpec<T>): DataTypeSpec<T> {
  checkSpec(spec);
  const blame = <Result>(
    code: 'damaged' | 'invalid-argument',
    verb: string,
    work: () => Result | undefined,
  ): Result => {
    try {
      const result = work();
      if (result === undefined) throw new Error('it returned nothing');
      return result;
    } catch (cause) {
      throw new PlinthError(code, `${spec.name} cannot ${verb} the value: ${messageOf(cause)}`, {
        cause,
      });
    }
  };
  const write = (value: T): Plain =>
    blame('invalid-argument', 'write', () => ownPlain(spec.write(value)));
  const read = (plain: Plain): T => blame('damaged', 'read', () => spec.read(ownPlain(plain)));
  const storable = new WeakSet<object>();
  const copyByDefault = (value: T): T =>
    // The way through `write` may round or leave out, so it serves only where there is no other.
    isPlain(value) ? (withOwnBytes(ownPlain(value)) as T) : read(withOwnBytes(write(value)));
  const guarded: DataTypeSpec<T> = {
    id: spec.id,
    name: spec.name,
    mayLink: spec.mayLink ?? true,
    raw: spec.raw,
    getDefault: () => guarded.copy?.(spec.getDefault()) as T,
    write,
    read,
    copy: (value) => {
      const copy = spec.copy
        ? blame('invalid-argument', 'copy', () => spec.copy?.(value))
        : copyByDefault(value);
      const isObject = typeof copy === 'object' && copy !== null;
      if (isObject && storable.has(copy)) return copy;
      read(write(copy));
      if (isObject && copy === value) storable.add(copy);
      return copy;
    },
    // An edit is dropped when it equals what is there, so `equals` alone is not believed.
    equals: (a, b) => {
      try {
        return a === b || (plainEquals(write(a), write(b)) && (spec.equals?.(a, b) ?? true));
      } catch {
        return false;
      }
    },
  };
  if (spec.hash) guarded.hash = (value) => (spec.hash?.(value) ?? 0) >>> 0;
  if (spec.toText) guarded.toText = spec.toText.bind(spec);
  if (spec.getMemorySize) guarded.getMemorySize = spec.getMemorySize.bind(spec);
  return guarded;
}

function checkSpec<T>(spec: DataTypeSpec<T>): void {
  const { id, name, raw } = spec;
  checkReverseDns('data type', name);
  const refuse = (need: string): never => {
    throw new PlinthError('invalid-argument', `The data type ${name} needs ${need}`);
  };
  if ((id | 0) !== id || id <= DA_CUSTOMDATATYPE)
    refuse(`a 32-bit id above ${DA_CUSTOMDATATYPE}, not ${id}`);
  if (raw && !(Number.isInteger(raw.size) && raw.size > 0)) refuse('a size of 1 byte or more');
  for (const method of ['getDefault', 'write', 'read'] as const) {
    if (typeof spec[method] !== 'function') refuse(`the function ${method}`);
  }
}

function isLeaf(value: unknown): value is Plain {
  return value === null || LEAF_TYPES.includes(typeof value) || isReference(value);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
  );
}

function isPlain(value: unknown, depth = 0): boolean {
  if (isLeaf(value)) return true;
  if (depth > MAX_DEPTH || !(Array.isArray(value) || isRecord(value))) return false;
  return Object.values(value).every((item) => isPlain(item, depth + 1));
}

/** A copy of the lists and records, checked to be Plain. A field that is undefined is left out. */
function ownPlain(value: unknown, depth = 0): Plain {
  if (isLeaf(value)) return value;
  if (depth > MAX_DEPTH) throw new Error(`it holds itself, or is over ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value)) return Array.from(value, (item) => ownPlain(item, depth + 1));
  if (!isRecord(value)) {
    const kind = typeof value === 'object' ? value.constructor.name : typeof value;
    throw new Error(`${kind} is not JSON, a link, a Filename or a Uint8Array`);
  }
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(fields.map(([key, item]) => [key, ownPlain(item, depth + 1)]));
}

function withOwnBytes(plain: Plain): Plain {
  return mapReferences(plain, (found) =>
    found instanceof Uint8Array ? new Uint8Array(found) : found,
  );
}
