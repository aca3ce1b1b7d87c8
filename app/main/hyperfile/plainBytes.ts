import { BaseLink } from '../../shared/data/BaseLink';
import { expected } from '../../shared/data/DataType';
import { Filename } from '../../shared/data/Filename';
import { isPlainArray, type Plain } from '../../shared/data/Plain';
import { checkValueLevel } from '../../shared/limits';

// Not MessagePack, whose library drops the sign of zero, mends lone surrogates and refuses the key `__proto__`.

const TAG = {
  null: 0,
  false: 1,
  true: 2,
  int32: 3,
  float64: 4,
  utf8: 5,
  utf16: 6,
  bytes: 7,
  path: 8,
  link: 9,
  list: 10,
  record: 11,
} as const;

const BLOCK_SIZE = 1 << 16;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** In parts, so that large bytes are not copied. */
export function encodePlain(root: Plain): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let block = Buffer.alloc(BLOCK_SIZE);
  let used = 0;
  const flush = (): void => {
    parts.push(block.subarray(0, used));
    block = block.subarray(used);
    used = 0;
  };
  const reserve = (size: number): void => {
    if (used + size <= block.length) return;
    flush();
    block = Buffer.alloc(BLOCK_SIZE);
  };
  const head = (tag: number, count?: number): void => {
    reserve(9);
    used = block.writeUInt8(tag, used);
    if (count !== undefined) used = block.writeUInt32LE(count, used);
  };
  const sized = (tag: number, bytes: Uint8Array): void => {
    head(tag, bytes.length);
    if (used + bytes.length > block.length) {
      flush();
      parts.push(bytes);
    } else {
      block.set(bytes, used);
      used += bytes.length;
    }
  };
  const write = (plain: Plain, level: number): void => {
    checkValueLevel(level);
    if (plain === null) head(TAG.null);
    else if (typeof plain === 'boolean') head(plain ? TAG.true : TAG.false);
    else if (typeof plain === 'number') {
      const isInt32 = Object.is(plain | 0, plain);
      head(isInt32 ? TAG.int32 : TAG.float64);
      used = isInt32 ? block.writeInt32LE(plain, used) : block.writeDoubleLE(plain, used);
    } else if (typeof plain === 'string') {
      if (LONE_SURROGATE.test(plain)) sized(TAG.utf16, Buffer.from(plain, 'utf16le'));
      else sized(TAG.utf8, Buffer.from(plain));
    } else if (plain instanceof Uint8Array) sized(TAG.bytes, plain);
    else if (plain instanceof Filename) {
      head(TAG.path);
      write(plain.path, level + 1);
    } else if (plain instanceof BaseLink) {
      head(TAG.link);
      write(plain.marker, level + 1);
    } else if (isPlainArray(plain)) {
      head(TAG.list, plain.length);
      for (const item of plain) write(item, level + 1);
    } else {
      const entries = Object.entries(plain);
      head(TAG.record, entries.length);
      for (const entry of entries) for (const part of entry) write(part, level + 1);
    }
  };
  write(root, 0);
  flush();
  return parts;
}

export function decodePlain(bytes: Buffer): Plain {
  let offset = 0;
  const pass = (size: number): number => {
    if (offset + size > bytes.length) expected('more data');
    offset += size;
    return offset - size;
  };
  const count = (): number => {
    const value = bytes.readUInt32LE(pass(4));
    return value <= bytes.length - offset ? value : expected('more data');
  };
  const sized = (): Buffer => bytes.subarray(pass(count()), offset);
  // Grown item by item, since lists inside each other may all claim the rest of the data.
  const list = <Item>(readItem: () => Item): Item[] => {
    const items: Item[] = [];
    for (let left = count(); left > 0; left--) items.push(readItem());
    return items;
  };
  const text = (level: number): string => {
    const plain = read(level);
    return typeof plain === 'string' ? plain : expected('text');
  };
  const read = (level: number): Plain => {
    checkValueLevel(level);
    switch (bytes.readUInt8(pass(1))) {
      case TAG.null:
        return null;
      case TAG.false:
        return false;
      case TAG.true:
        return true;
      case TAG.int32:
        return bytes.readInt32LE(pass(4));
      case TAG.float64:
        return bytes.readDoubleLE(pass(8));
      case TAG.utf8:
        return sized().toString();
      case TAG.utf16:
        return sized().toString('utf16le');
      case TAG.bytes:
        return new Uint8Array(sized());
      case TAG.path:
        return new Filename(text(level + 1));
      case TAG.link: {
        const marker = read(level + 1);
        return typeof marker === 'number' ? new BaseLink(marker) : expected('a marker');
      }
      case TAG.list:
        return list(() => read(level + 1));
      case TAG.record:
        return Object.fromEntries(list(() => [text(level + 1), read(level + 1)]));
      default:
        return expected('a known tag');
    }
  };
  const root = read(0);
  return offset === bytes.length ? root : expected('the end of the data');
}
