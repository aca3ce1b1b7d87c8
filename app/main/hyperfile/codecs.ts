import { containerType } from '../../shared/data/BaseContainer';
import * as types from '../../shared/data/basicTypes';
import { type DataType, expected, getDataType } from '../../shared/data/DataType';
import { GeData } from '../../shared/data/GeData';
import { PackedArray } from '../../shared/data/PackedArray';
import { isPlainArray, type Plain } from '../../shared/data/Plain';
import { toUuid } from '../../shared/data/uuid';
import type { ValueCodec } from './TokenStream';
import { HYPERFILEVALUE as KIND, type HyperFileValue } from './tokens';

/** Reads back what it writes, so that a value of the wrong type fails now and not when the file is opened. */
function checked<T>(
  kind: HyperFileValue,
  type: Pick<DataType<T>, 'write' | 'read'>,
): ValueCodec<T> {
  return {
    kind,
    write: (value) => {
      const plain = type.write(value);
      type.read(plain);
      return plain;
    },
    read: (plain) => type.read(plain),
  };
}

function integer(kind: HyperFileValue, bits: number, isSigned: boolean): ValueCodec<number> {
  const min = isSigned ? -(2 ** (bits - 1)) : 0;
  const max = min + 2 ** bits - 1;
  const check = (plain: Plain): number =>
    typeof plain === 'number' && Number.isInteger(plain) && plain >= min && plain <= max
      ? plain + 0
      : expected(`a whole number from ${min} to ${max}`);
  return { kind, write: check, read: check };
}

function single<T>(kind: HyperFileValue, type: DataType<T>): ValueCodec<T> {
  const round = (plain: Plain): Plain =>
    isPlainArray(plain) ? plain.map(round) : Math.fround(types.floatType.read(plain));
  return { kind, write: (value) => round(type.write(value)), read: (plain) => type.read(plain) };
}

function readPair(plain: Plain): [string, Plain] {
  const [typeName, value = null] = isPlainArray(plain) ? plain : [];
  return typeof typeName === 'string' ? [typeName, value] : expected('a type and a value');
}

const copyBytes = (plain: Plain): Uint8Array => new Uint8Array(types.memoryType.read(plain));

export const CHAR = integer(KIND.CHAR, 8, true);
export const UCHAR = integer(KIND.UCHAR, 8, false);
export const INT16 = integer(KIND.INT16, 16, true);
export const UINT16 = integer(KIND.UINT16, 16, false);
export const INT32 = integer(KIND.INT32, 32, true);
export const UINT32 = integer(KIND.UINT32, 32, false);
export const INT64 = checked(KIND.INT64, types.int64Type);
export const UINT64 = checked<bigint>(KIND.UINT64, {
  write: String,
  read: (plain) =>
    typeof plain === 'string' && /^\d{1,20}$/.test(plain) && BigInt(plain) < 2n ** 64n
      ? BigInt(plain)
      : expected('an unsigned 64-bit integer'),
});
export const BOOL = checked<boolean>(KIND.BOOLEAN, {
  write: (value) => value,
  read: (plain) => (typeof plain === 'boolean' ? plain : expected('true or false')),
});
export const FLOAT = checked(KIND.FLOAT, types.floatType);
export const VECTOR = checked(KIND.VECTOR, types.vectorType);
export const MATRIX = checked(KIND.MATRIX, types.matrixType);
export const FLOAT32 = single(KIND.FLOAT32, types.floatType);
export const VECTOR32 = single(KIND.VECTOR32, types.vectorType);
export const MATRIX32 = single(KIND.MATRIX32, types.matrixType);
export const TIME = checked(KIND.TIME, types.timeType);
export const STRING = checked(KIND.STRING, types.stringType);
export const FILENAME = checked(KIND.FILENAME, types.filenameType);
export const LINK = checked(KIND.ALIASLINK, types.linkType);
export const CONTAINER = checked(KIND.CONTAINER, containerType);
export const UUID = checked<string>(KIND.UUID, {
  write: toUuid,
  read: (plain) => types.uuidType.read(plain),
});
export const MEMORY: ValueCodec<Uint8Array> = {
  kind: KIND.MEMORY,
  write: copyBytes,
  read: copyBytes,
};

export const GEDATA = checked<GeData>(KIND.GEDATA, {
  write: (data) => data.getClone().writeTagged(),
  read: (plain) => GeData.readTagged(...readPair(plain)).getClone(),
});

export const ARRAY: ValueCodec<PackedArray<unknown>> = {
  kind: KIND.ARRAY,
  write: (array) => [array.dataType.name, array.toBytes()],
  read: (plain) => {
    const [typeName, bytes] = readPair(plain);
    return PackedArray.fromBytes(getDataType(typeName), types.memoryType.read(bytes));
  },
};
