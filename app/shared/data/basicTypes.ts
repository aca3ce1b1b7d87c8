import { BaseLink } from './BaseLink';
import { type DataType, defineDataType, expected } from './DataType';
import * as ids from './dataTypeIds';
import { Filename } from './Filename';
import { Matrix, type MatrixElements } from './Matrix';
import { isPlainArray, type Plain } from './Plain';
import { Vector } from './Vector';

/** A type whose values are already plain. */
function selfWritten<T extends Plain>(
  id: number,
  name: string,
  initial: T,
  isValue: (plain: Plain) => boolean,
  what: string,
): DataType<T> {
  return defineDataType<T>({
    id,
    name,
    mayLink: false,
    getDefault: () => initial,
    write: (value) => value,
    read: (plain) => (isValue(plain) ? (plain as T) : expected(what)),
  });
}

export function readNumbers(plain: Plain | undefined, count: number): readonly number[] {
  return isPlainArray(plain) &&
    plain.length === count &&
    plain.every((item) => typeof item === 'number')
    ? plain
    : expected(`${count} numbers`);
}

const isInt32 = (plain: Plain): boolean => typeof plain === 'number' && (plain | 0) === plain;
const isNumber = (plain: Plain): boolean => typeof plain === 'number';
const isText = (plain: Plain): boolean => typeof plain === 'string';
const isNull = (plain: Plain): boolean => plain === null;
const isFilename = (plain: Plain): boolean => plain instanceof Filename;

export const nilType = selfWritten(ids.DA_NIL, 'nil', null, isNull, 'null');
export const int32Type = selfWritten<number>(ids.DA_LONG, 'int32', 0, isInt32, 'a whole number');
export const floatType = selfWritten<number>(ids.DA_REAL, 'real', 0, isNumber, 'a number');
export const stringType = selfWritten<string>(ids.DA_STRING, 'string', '', isText, 'text');
export const filenameType = selfWritten(
  ids.DA_FILENAME,
  'filename',
  Filename.EMPTY,
  isFilename,
  'a path',
);

export const vectorType = defineDataType<Vector>({
  id: ids.DA_VECTOR,
  name: 'vector',
  mayLink: false,
  getDefault: () => Vector.ZERO,
  write: (value) => value.toArray(),
  read: (plain) => Vector.fromArray(readNumbers(plain, 3)),
  equals: (a, b) => a.equals(b),
});

export const matrixType = defineDataType<Matrix>({
  id: ids.DA_MATRIX,
  name: 'matrix',
  mayLink: false,
  getDefault: () => Matrix.IDENTITY,
  write: (value) => value.elements,
  read: (plain) => new Matrix(readNumbers(plain, 12) as MatrixElements),
});

export const linkType = defineDataType<BaseLink>({
  id: ids.DA_ALIASLINK,
  name: 'link',
  getDefault: () => BaseLink.EMPTY,
  write: (value) => value,
  read: (plain) => (plain instanceof BaseLink ? plain : expected('a link')),
});

/** Any plain structure, such as the rows in a message. */
export const plainType = defineDataType<Plain>({
  id: ids.DA_DATA,
  name: 'data',
  getDefault: () => null,
  write: (value) => value,
  read: (plain) => plain,
});

/** A value whose data type is not installed, kept as it was written. */
export interface MissingValue {
  readonly typeName: string;
  readonly plain: Plain;
}

export const missingType = defineDataType<MissingValue>({
  id: ids.DA_MISSINGPLUG,
  name: 'missing',
  getDefault: () => ({ typeName: 'nil', plain: null }),
  write: ({ typeName, plain }) => [typeName, plain],
  read: (stored) => {
    const [typeName, plain = null] = isPlainArray(stored) ? stored : [];
    return typeof typeName === 'string' ? { typeName, plain } : expected('a type and a value');
  },
});
