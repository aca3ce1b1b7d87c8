import { close, fsync, openSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { CHECKSUM_LENGTH, checksumOf, JOURNAL_VERSION, SIGNATURE } from './journalFormat';

/** Leaves most of a second for the disk. */
const FLUSH_DELAY_MS = 200;
const encoder = new TextEncoder();

/** A file of checksummed lines. A line outlives the process once `append` returns, and a power cut soon after. */
export class JournalFile {
  size = 0;
  private readonly descriptor: number;
  private checksum = '';
  private hasSignature = false;
  private timer: NodeJS.Timeout | null = null;
  private flushed = Promise.resolve(true);
  private closed: Promise<void> | null = null;

  constructor(
    readonly path: string,
    private readonly onFlushFailed: (error: unknown) => void,
  ) {
    this.descriptor = openSync(path, 'ax', 0o600);
  }

  append(json: string): void {
    const signature = this.hasSignature ? '' : `${SIGNATURE} ${JOURNAL_VERSION}\n`;
    this.hasSignature = true;
    // Encoded once, with room for the checksum.
    const bytes = encoder.encode(`${signature}${' '.repeat(CHECKSUM_LENGTH)} ${json}\n`);
    const jsonStart = signature.length + CHECKSUM_LENGTH + 1;
    this.checksum = checksumOf(this.checksum, bytes.subarray(jsonStart, -1));
    encoder.encodeInto(this.checksum, bytes.subarray(signature.length));
    writeFileSync(this.descriptor, bytes);
    this.size += bytes.length;
    this.timer ??= setTimeout(() => void this.flush(), FLUSH_DELAY_MS).unref();
  }

  /** Tells whether all that was appended is on the disk. */
  flush(): Promise<boolean> {
    if (!this.timer) return this.flushed;
    clearTimeout(this.timer);
    this.timer = null;
    this.flushed = this.flushed.then(async (wasFlushed) => {
      try {
        await promisify(fsync)(this.descriptor);
        return wasFlushed;
      } catch (error) {
        this.onFlushFailed(error);
        return false;
      }
    });
    return this.flushed;
  }

  close(): Promise<void> {
    return (this.closed ??= this.flush()
      .then(() => promisify(close)(this.descriptor))
      .catch(this.onFlushFailed));
  }
}
