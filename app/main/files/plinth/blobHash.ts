import { createHash } from 'node:crypto';

const hashes = new WeakMap<Uint8Array, string>();

/** The first 128 bits of the bytes' SHA-256. Stored bytes never change, so each is hashed once. */
export function blobHash(bytes: Uint8Array): string {
  let hash = hashes.get(bytes);
  if (hash === undefined) {
    hash = createHash('sha256').update(bytes).digest().toString('base64url', 0, 16);
    hashes.set(bytes, hash);
  }
  return hash;
}
