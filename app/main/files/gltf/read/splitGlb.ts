import { countOf } from '../../../../shared/countOf';
import { PlinthError } from '../../../../shared/PlinthError';
import { damaged } from '../../models/damaged';

const MAGIC = 'glTF';
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

export function startsLikeGlb(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export function unsupportedVersion(version: string): PlinthError {
  return new PlinthError('wrong-format', `it is glTF ${version}, and Plinth reads glTF 2.0`);
}

/** The two chunks of a GLB file. */
export function splitGlb(bytes: Uint8Array): { text: Uint8Array; binary?: Uint8Array } {
  if (bytes.length < HEADER_BYTES) throw damaged('the file is cut short inside its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const version = view.getUint32(4, true);
  if (version !== 2) throw unsupportedVersion(`${version}.0`);
  const length = view.getUint32(8, true);
  if (length > bytes.length)
    throw damaged(
      `the file is cut short: it has ${countOf(bytes.length, 'byte')} of ${length.toLocaleString('en-US')}`,
    );

  const chunks = new Map<number, Uint8Array>();
  for (let offset = HEADER_BYTES; offset + CHUNK_HEADER_BYTES <= length;) {
    const type = view.getUint32(offset + 4, true);
    const start = offset + CHUNK_HEADER_BYTES;
    offset = start + view.getUint32(offset, true);
    if (offset > bytes.length) throw damaged('a chunk runs past the end of the file');
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(start, offset));
  }
  const text = chunks.get(JSON_CHUNK);
  if (!text) throw damaged('it has no JSON chunk');
  return { text, binary: chunks.get(BINARY_CHUNK) };
}
