/** docs/formats/scene.md specifies the format. */
export const FORMAT_VERSION = 1;

export const HEADER = { plinth: FORMAT_VERSION };

/** A multiple of three, so that each line is valid base64 by itself. */
export const BLOB_CHUNK_BYTES = 3 << 16;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export function isJsonRecord(json: Json | undefined): json is Record<string, Json> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}
