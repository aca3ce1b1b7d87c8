import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { systemCodeOf } from './fileError';

const READ_BYTES = 1 << 20;

/** Takes a file's content piece by piece. */
export class Fingerprinter {
  private readonly hash = createHash('sha256');

  /** Passes the pieces on. */
  *watch(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
    for (const piece of pieces) yield this.add(piece);
  }

  add(bytes: Uint8Array): Uint8Array {
    this.hash.update(bytes);
    return bytes;
  }

  get fingerprint(): string {
    return this.hash.copy().digest('hex');
  }
}

/** Tells one content of a file from another, whatever its dates say. */
export function fingerprintOf(bytes: Uint8Array): string {
  const printer = new Fingerprinter();
  printer.add(bytes);
  return printer.fingerprint;
}

/** Null if there is no such file. */
export async function fingerprintOfFile(filePath: string): Promise<string | null> {
  const printer = new Fingerprinter();
  try {
    for await (const bytes of createReadStream(filePath, { highWaterMark: READ_BYTES }))
      printer.add(bytes as Buffer);
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT') return null;
    throw error;
  }
  return printer.fingerprint;
}
