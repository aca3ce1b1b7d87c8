import { PlinthError } from '../PlinthError';
import { Registry } from '../Registry';
import { type Plain, plainEquals, plainToText } from './Plain';

/** What a data type must say of itself. The rest is derived from `write`. */
export interface DataTypeSpec<T> {
  readonly id: number;
  /** Stands for the type in saved files. Custom types use reverse DNS: `com.example.wave`. */
  readonly name: string;
  /** False promises that no value holds a link, which spares the link index a look. */
  readonly mayLink?: boolean;
  getDefault(): T;
  write(value: T): Plain;
  /** Throws when `plain` is not something that `write` could have made. */
  read(plain: Plain): T;
  /** Leave out for immutable values, which are shared instead. */
  copy?(value: T): T;
  equals?(a: T, b: T): boolean;
  /** How the value reads where no gadget shows it. */
  toText?(value: T): string;
}

export type DataType<T = unknown> = Required<DataTypeSpec<T>>;

const dataTypes = new Registry<DataType>('data type', ({ id, name }) => [name, id]);

export function defineDataType<T>(spec: DataTypeSpec<T>): DataType<T> {
  const type: DataType<T> = {
    mayLink: true,
    copy: (value) => value,
    equals: (a, b) => a === b || plainEquals(spec.write(a), spec.write(b)),
    toText: (value) => plainToText(spec.write(value)),
    ...spec,
  };
  return dataTypes.register(type);
}

export function findDataType(idOrName: number | string): DataType | undefined {
  return dataTypes.find(idOrName);
}

/** For `read`: the error for a stored value of the wrong shape. */
export function expected(what: string): never {
  throw new PlinthError('damaged', `expected ${what}`);
}
