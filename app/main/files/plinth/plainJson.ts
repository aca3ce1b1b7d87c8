import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import { Filename } from '../../../shared/data/Filename';
import { isPlainArray, type Plain } from '../../../shared/data/Plain';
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

export function plainToJson(plain: Plain, writer: ReferenceWriter): Json {
  if (typeof plain === 'number') return Number.isFinite(plain) ? plain : { $number: String(plain) };
  if (typeof plain !== 'object' || plain === null) return plain;
  if (isPlainArray(plain)) return plain.map((item) => plainToJson(item, writer));
  if (plain instanceof BaseLink) return { $link: writer.link(plain) };
  if (plain instanceof Filename) return { $path: writer.path(plain.path) };
  if (plain instanceof Uint8Array) return { $bytes: writer.bytes(plain) };
  return Object.fromEntries(
    Object.entries(plain).map(([key, item]) => [
      key.startsWith('$') ? `$${key}` : key,
      plainToJson(item, writer),
    ]),
  );
}

export function jsonToPlain(json: Json, reader: ReferenceReader): Plain {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map((item) => jsonToPlain(item, reader));
  const { $link, $path, $bytes, $number } = json;
  if ($bytes !== undefined)
    return typeof $bytes === 'string' ? reader.bytes($bytes) : expected('a hash');
  if ($link !== undefined)
    return typeof $link === 'number' ? reader.link($link) : expected('an id');
  if ($path !== undefined)
    return typeof $path === 'string' ? new Filename(reader.path($path)) : expected('a path');
  if ($number !== undefined) return Number($number);
  return Object.fromEntries(
    Object.entries(json).map(([key, item]) => [
      key.startsWith('$$') ? key.slice(1) : key,
      jsonToPlain(item, reader),
    ]),
  );
}
