import { BaseLink } from './BaseLink';
import { BaseTime } from './BaseTime';
import { type DataType, defineDataType, expected, type RawLayout } from './DataType';
import * as ids from './dataTypeIds';
import { Filename } from './Filename';
import { Matrix, type MatrixElements } from './Matrix';
import { isPlainArray, type Plain } from './Plain';
import { FLOAT_LAYOUT, floatsLayout, INT32_LAYOUT, INT64_LAYOUT } from './rawLayouts';
import { isUuid, NIL_UUID, UUID_LAYOUT } from './uuid';
import { Vector } from './Vector';

/** A type whose values are already plain. */
function selfWritten<T extends Plain>(
  id: number,
  name: string,
  initial: T,
  isValue: (plain: Plain) => boolean,
  what: string,
  raw: RawLayout<T> | null = null,
): DataType<T> {
  return defineDataType<T>({
    id,
    name,
    raw,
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
export const int32Type = selfWritten<number>(
  ids.DA_LONG,
  'int32',
  0,
  isInt32,
  'a whole number',
  INT32_LAYOUT,
);
export const floatType = selfWritten<number>(
  ids.DA_REAL,
  'real',
  0,
  isNumber,
  'a number',
  FLOAT_LAYOUT,
);
export const stringType = selfWritten<string>(ids.DA_STRING, 'string', '', isText, 'text');
export const filenameType = selfWritten(
  ids.DA_FILENAME,
  'filename',
  Filename.EMPTY,
  isFilename,
  'a path',
);

export const uuidType = selfWritten(ids.DA_UUID, 'uuid', NIL_UUID, isUuid, 'a UUID', UUID_LAYOUT);
/** Stands for values that differ, as across a selection. */
export const tristateType = selfWritten(ids.DA_TRISTATE, 'tristate', null, isNull, 'null');

/** Written as decimal text, since JSON numbers lose digits beyond 53 bits. */
export const int64Type = defineDataType<bigint>({
  id: ids.DA_LLONG,
  name: 'int64',
  mayLink: false,
  raw: INT64_LAYOUT,
  getDefault: () => 0n,
  write: String,
  read: (plain) => {
    const value = typeof plain === 'string' && /^-?\d{1,19}$/.test(plain) ? BigInt(plain) : null;
    return value !== null && BigInt.asIntN(64, value) === value
      ? value
      : expected('a 64-bit integer as text');
  },
});

function readTime(plain: Plain): BaseTime {
  const [numerator = 0, denominator = 0] = readNumbers(plain, 2);
  return Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator) && denominator > 0
    ? new BaseTime(numerator, denominator)
    : expected('a fraction of seconds');
}

const writeTime = (time: BaseTime): number[] => [time.numerator, time.denominator];

export const timeType = defineDataType<BaseTime>({
  id: ids.DA_TIME,
  name: 'time',
  mayLink: false,
  raw: floatsLayout(2, writeTime, readTime),
  getDefault: () => BaseTime.ZERO,
  write: writeTime,
  read: readTime,
  equals: (a, b) => a.equals(b),
  toText: String,
});

export const memoryType = defineDataType<Uint8Array>({
  id: ids.DA_BYTEARRAY,
  name: 'memory',
  mayLink: false,
  getDefault: () => new Uint8Array(0),
  copy: (bytes) => new Uint8Array(bytes),
  write: (bytes) => bytes,
  read: (plain) => (plain instanceof Uint8Array ? plain : expected('bytes')),
});

/** A reference to any object of this process. It is compared by identity and never saved. */
export const voidType = defineDataType<object | null>({
  id: ids.DA_VOID,
  name: 'void',
  mayLink: false,
  getDefault: () => null,
  equals: (a, b) => a === b,
  toText: (value) => (value ? 'a reference' : 'no reference'),
  write: () => null,
  read: () => null,
});

export const vectorType = defineDataType<Vector>({
  id: ids.DA_VECTOR,
  name: 'vector',
  mayLink: false,
  raw: floatsLayout(
    3,
    (value) => value.toArray(),
    (numbers) => Vector.fromArray(numbers),
  ),
  getDefault: () => Vector.ZERO,
  write: (value) => value.toArray(),
  read: (plain) => Vector.fromArray(readNumbers(plain, 3)),
  equals: (a, b) => a.equals(b),
});

export const matrixType = defineDataType<Matrix>({
  id: ids.DA_MATRIX,
  name: 'matrix',
  mayLink: false,
  raw: floatsLayout(
    12,
    (value) => value.elements,
    (numbers) => new Matrix(numbers as MatrixElements),
  ),
  getDefault: () => Matrix.IDENTITY,
  write: (value) => value.elements,
  read: (plain) => new Matrix(readNumbers(plain, 12) as MatrixElements),
});

function nodeReference(id: number, name: string): DataType<BaseLink> {
  return defineDataType<BaseLink>({
    id,
    name,
    getDefault: () => BaseLink.EMPTY,
    write: (value) => value,
    read: (plain) => (plain instanceof BaseLink ? plain : expected('a link')),
  });
}

export const linkType = nodeReference(ids.DA_ALIASLINK, 'link');
/** A node's identity. Markers change when a scene is opened, so it is written as a link is. */
export const markerType = nodeReference(ids.DA_MARKER, 'marker');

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
