import { setImmediate } from 'node:timers/promises';

const PAGE_BYTES = 4096;
const CLAIMED_AT_ONCE = 2 ** 22;

/**
 * Room for a result that a codec is still working on. The system hands out memory page by page on
 * first use, which takes longer than the transfer itself, so that is done while main would only wait.
 */
export class Reservation {
  private bytes: Uint8Array | null = null;

  constructor(length: number) {
    // A damaged header may ask for more than there is. The codec will say so.
    this.claimPages(length).catch(() => this.end());
  }

  /** Gives the room away, once, to an array of just its length. */
  takeIfOf(length: number): Uint8Array | undefined {
    const { bytes } = this;
    if (bytes?.length !== length) return undefined;
    this.end();
    return bytes;
  }

  end(): void {
    this.bytes = null;
  }

  private async claimPages(length: number): Promise<void> {
    const bytes = (this.bytes = new Uint8Array(length));
    for (let at = 0; at < length && this.bytes === bytes;) {
      const end = Math.min(at + CLAIMED_AT_ONCE, length);
      for (; at < end; at += PAGE_BYTES) bytes[at] = 0;
      await setImmediate();
    }
  }
}
