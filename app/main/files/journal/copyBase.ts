import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { Fingerprinter } from '../disk/fingerprint';

const READ_BYTES = 1 << 20;
const BLOB_LINE = /\n\{"blob":"([\w-]+)","base64":"/g;

export interface BaseCopy {
  readonly fingerprint: string;
  readonly size: number;
  readonly blobs: Set<string>;
}

/**
 * Copies a scene file, flushes the copy, and notes the hashes of its blobs.
 * A hash that lies across two reads is missed, which only means that the journal may store that blob again.
 */
export async function copyBase(from: string, to: string, signal: AbortSignal): Promise<BaseCopy> {
  const printer = new Fingerprinter();
  const blobs = new Set<string>();
  const copy = await open(to, 'wx', 0o600);
  try {
    for await (const piece of createReadStream(from, { highWaterMark: READ_BYTES, signal })) {
      const bytes = piece as Buffer;
      await copy.writeFile(printer.add(bytes));
      for (const [, hash = ''] of bytes.toString('latin1').matchAll(BLOB_LINE))
        // A matched string would keep its whole megabyte alive.
        blobs.add(Buffer.from(hash).toString());
    }
    await copy.sync();
    return { fingerprint: printer.fingerprint, size: (await copy.stat()).size, blobs };
  } finally {
    await copy.close();
  }
}
