import { promisify } from 'node:util';
import { inflate, inflateSync } from 'node:zlib';
import { damaged } from '../models/damaged';
import { decodeText } from '../models/TextLines';
import type { Pacer } from '../pacing/Pacer';
import { FbxRecord, type FbxValue } from './FbxRecord';

const VERSION_AT = 23;
const FIRST_WITH_WIDE_OFFSETS = 7500;
/** Smaller arrays are unpacked faster than they are handed to a thread. */
const LARGE_ARRAY_BYTES = 1 << 18;
const ARRAYS = new Map(
  Object.entries({
    f: Float32Array,
    d: Float64Array,
    l: BigInt64Array,
    i: Int32Array,
    b: Uint8Array,
    c: Uint8Array,
  }),
);

export async function parseBinaryFbx(bytes: Uint8Array, pacer: Pacer): Promise<FbxRecord> {
  if (bytes.length > VERSION_AT && bytes[VERSION_AT - 3] !== 0)
    throw damaged(
      'its zero bytes were replaced, as when a binary file is saved from a text editor',
    );
  const file = new Cursor(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const isWide = file.uint32() >= FIRST_WITH_WIDE_OFFSETS;
  const size = (): number => (isWide ? Number(file.take(8).readBigUInt64LE()) : file.uint32());
  const root = new FbxRecord('');
  const open = [{ record: root, end: Infinity }];
  for (let parent; (parent = open.at(-1));) {
    if (file.offset > parent.end)
      throw damaged(`its ${parent.record.name} record overruns its end`);
    if (file.offset === parent.end) {
      open.pop();
      continue;
    }
    const [end, count] = [size(), size(), size()];
    const record = new FbxRecord(file.take(file.take(1).readUInt8()).toString('latin1'));
    // A record of zeros ends a list.
    if (end === 0 && parent.record === root) break;
    if (end === 0) continue;
    for (let left = count; left > 0; left--) {
      const code = file.take(1).toString('latin1');
      record.values.push(ARRAYS.has(code) ? await readArray(file, code) : readValue(file, code));
    }
    parent.record.children.push(record);
    open.push({ record, end });
    if (pacer.isDue(16)) await pacer.rest(file.offset / bytes.length);
  }
  return root;
}

class Cursor {
  offset = VERSION_AT;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    this.offset += length;
    if (this.offset > this.bytes.length) throw damaged('it is cut short');
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  uint32(): number {
    return this.take(4).readUInt32LE();
  }
}

function readValue(file: Cursor, code: string): FbxValue {
  switch (code) {
    case 'B':
    case 'C':
    case 'Z':
      return file.take(1).readInt8();
    case 'Y':
      return file.take(2).readInt16LE();
    case 'I':
      return file.take(4).readInt32LE();
    case 'L':
      return file.take(8).readBigInt64LE();
    case 'F':
      return file.take(4).readFloatLE();
    case 'D':
      return file.take(8).readDoubleLE();
    case 'S':
      return decodeText(file.take(file.uint32()));
    case 'R':
      return file.take(file.uint32());
    default:
      throw damaged(`it has a value of no known type at byte ${file.offset - 1}`);
  }
}

async function readArray(file: Cursor, code: string): Promise<Float64Array> {
  const Type = ARRAYS.get(code) ?? Uint8Array;
  const where = `the array at byte ${file.offset}`;
  const [length, isPacked] = [file.uint32() * Type.BYTES_PER_ELEMENT, file.uint32() !== 0];
  let data = file.take(file.uint32());
  if (length === 0) return new Float64Array();
  try {
    const unpack = length > LARGE_ARRAY_BYTES ? promisify(inflate) : inflateSync;
    if (isPacked) data = await unpack(data, { maxOutputLength: length });
  } catch (error) {
    throw damaged(`${where} cannot be unpacked`, { cause: error });
  }
  if (data.length !== length) throw damaged(`${where} has the wrong length`);
  // The copy is aligned, as typed arrays must be.
  const values = new Type(new Uint8Array(data).buffer);
  if (values instanceof BigInt64Array) return Float64Array.from(values, Number);
  return values instanceof Float64Array ? values : new Float64Array(values);
}
