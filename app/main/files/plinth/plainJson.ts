import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import { Filename } from '../../../shared/data/Filename';
import { isPlainArray, type Plain, type Reference } from '../../../shared/data/Plain';
import { checkValueLevel } from '../../../shared/limits';
import { setOwn } from '../../../shared/setOwn';
import type { Json } from './layout';

// A reference is an object with one key that starts with `$`. A key of the data's own gets a second `$`.

/** Gives a link's stored id (0 for none), a file's stored path, or the hash of bytes. */
export type ReferenceWriter = (reference: Reference) => string | number;

export interface ReferenceReader {
  link(storedId: number): BaseLink;
  path(path: string): string;
  bytes(hash: string): Uint8Array;
}

const isNumber = (json: Json): boolean => typeof json === 'number';

export function plainToJson(plain: Plain, writer: ReferenceWriter, level = 0): Json {
  checkValueLevel(level);
  if (typeof plain === 'number') return Number.isFinite(plain) ? plain : { $number: String(plain) };
  if (typeof plain !== 'object' || plain === null) return plain;
  if (isPlainArray(plain)) return plain.map((item) => plainToJson(item, writer, level + 1));
  if (plain instanceof BaseLink) return { $link: writer(plain) };
  if (plain instanceof Filename) return { $path: writer(plain) };
  if (plain instanceof Uint8Array) return { $bytes: writer(plain) };
  return mapRecord(
    plain,
    (item) => plainToJson(item, writer, level + 1),
    '$',
    (key) => `$${key}`,
  );
}

export function jsonToPlain(json: Json, reader: ReferenceReader, level = 0): Plain {
  checkValueLevel(level);
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json) && json.every(isNumber)) return json;
  if (Array.isArray(json)) return json.map((item) => jsonToPlain(item, reader, level + 1));
  const { $link, $path, $bytes, $number } = json;
  if ($bytes !== undefined)
    return typeof $bytes === 'string' ? reader.bytes($bytes) : expected('a hash');
  if ($link !== undefined)
    return typeof $link === 'number' ? reader.link($link) : expected('an id');
  if ($path !== undefined)
    return typeof $path === 'string' ? new Filename(reader.path($path)) : expected('a path');
  if ($number !== undefined)
    return typeof $number === 'object' ? expected('a number') : Number($number);
  return mapRecord(
    json,
    (item) => jsonToPlain(item, reader, level + 1),
    '$$',
    (key) => key.slice(1),
  );
}

/** Changes each value, and renames the keys that start with `prefix`. */
function mapRecord<From, To>(
  record: Readonly<Record<string, From>>,
  change: (item: From) => To,
  prefix: string,
  rename: (key: string) => string,
): Record<string, To> {
  const result: Record<string, To> = {};
  for (const key of Object.keys(record))
    setOwn(result, key.startsWith(prefix) ? rename(key) : key, change(record[key] as From));
  return result;
}
