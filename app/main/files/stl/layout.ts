/** Eighty bytes of free text, then the count of facets. */
export const HEADER_BYTES = 84;
/** A normal, three corners, and two spare bytes. */
export const FACET_BYTES = 50;

/** Binary STL has no signature, but its length follows from its count. */
export function hasBinaryLength(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_BYTES - 4, true);
  return bytes.length === HEADER_BYTES + count * FACET_BYTES;
}
