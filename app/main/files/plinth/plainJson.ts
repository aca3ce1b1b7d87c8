import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import { Filename } from '../../../shared/data/Filename';
import { isPlainArray, type Plain } from '../../../shared/data/Plain';
import { checkValueLevel } from '../../../shared/limits';
import type { Json } from './layout';

// A reference is an object with one key that starts with `$`. A key of the data's own gets a second `$`.

export interface ReferenceWriter {
  /** 0 for no link. */
  link(link: BaseLink): number;
  path(path: string): string;
  bytes(bytes: Uint8Array): string;
}

export interface ReferenceReader {
  link(storedId: number): BaseLink;
  path(path: string): string;
  bytes(hash: string): Uint8Array;
}

export function plainToJson(plain: Plain, writer: ReferenceWriter, level = 0): Json {
  checkValueLevel(level);
  if (typeof plain === 'number') return Number.isFinite(plain) ? plain : { $number: String(plain) };
  if (typeof plain !== 'object' || plain === null) return plain;
  if (isPlainArray(plain)) return plain.map((item) => plainToJson(item, writer, level + 1));
  if (plain instanceof BaseLink) return { $link: writer.link(plain) };
  if (plain instanceof Filename) return { $path: writer.path(plain.path) };
  if (plain instanceof Uint8Array) return { $bytes: writer.bytes(plain) };
  return Object.fromEntries(
    Object.entries(plain).map(([key, item]) => [
      key.startsWith('$') ? `$${key}` : key,
      plainToJson(item, writer, level + 1),
    ]),
  );
}

export function jsonToPlain(json: Json, reader: ReferenceReader, level = 0): Plain {
  checkValueLevel(level);
  if (typeof json !== 'object' || json === null) return json;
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
  return Object.fromEntries(
    Object.entries(json).map(([key, item]) => [
      key.startsWith('$$') ? key.slice(1) : key,
      jsonToPlain(item, reader, level + 1),
    ]),
  );
}
