import { PlinthError } from '../PlinthError';
import { Registry } from '../Registry';
import { hashPlain, sizeOfPlain } from './measurePlain';
import { type Plain, plainEquals, plainToText } from './Plain';

/** How a value lies in a fixed number of bytes, with no tag. */
export interface RawLayout<T> {
  readonly size: number;
  store(view: DataView, offset: number, value: T): void;
  load(view: DataView, offset: number): T;
}

/** What a data type must say of itself. The rest is derived from `write`. */
export interface DataTypeSpec<T> {
  readonly id: number;
  /** Stands for the type in saved files. Custom types use reverse DNS: `com.example.wave`. */
  readonly name: string;
  /** False promises that no value holds a link, which spares the link index a look. */
  readonly mayLink?: boolean;
  /** Makes it a plain type, which a PackedArray can hold. */
  readonly raw?: RawLayout<T> | null;
  getDefault(): T;
  write(value: T): Plain;
  /** Throws when `plain` is not something that `write` could have made. */
  read(plain: Plain): T;
  /** An immutable value may return itself. */
  copy?(value: T): T;
  equals?(a: T, b: T): boolean;
  /** An unsigned 32-bit number, the same for equal values. */
  hash?(value: T): number;
  /** How the value reads where no gadget shows it. */
  toText?(value: T): string;
  /** The bytes of the value's content, without the engine's overhead. */
  getMemorySize?(value: T): number;
}

/** A type descriptor. */
export interface DataType<T = unknown> extends Required<DataTypeSpec<T>> {
  /** True when a value is wholly its bytes; false when it owns memory or refers to something. */
  readonly isPlain: boolean;
  /** The bytes of each value of a plain type; null for an owning one. */
  readonly size: number | null;
}

const dataTypes = new Registry<DataType>('data type', ({ id, name }) => [name, id]);

/** For Plinth's own types, which are taken at their word. Without `copy`, values are shared. */
export function defineDataType<T>(spec: DataTypeSpec<T>): DataType<T> {
  const raw = spec.raw ?? null;
  const type: DataType<T> = {
    mayLink: true,
    copy: (value) => value,
    equals: (a, b) => a === b || plainEquals(spec.write(a), spec.write(b)),
    hash: (value) => hashPlain(spec.write(value)),
    toText: (value) => plainToText(spec.write(value)),
    getMemorySize: (value) => raw?.size ?? sizeOfPlain(spec.write(value)),
    ...spec,
    raw,
    isPlain: raw !== null,
    size: raw?.size ?? null,
  };
  return dataTypes.register(type);
}

export function findDataType(idOrName: number | string): DataType | undefined {
  return dataTypes.find(idOrName);
}

/** Like `findDataType`, but throws. */
export function getDataType(idOrName: number | string): DataType {
  return dataTypes.get(idOrName);
}

/** For `read`: the error for a stored value of the wrong shape. */
export function expected(what: string): never {
  throw new PlinthError('damaged', `expected ${what}`);
}
