import { createHash } from 'node:crypto';
import { totalmem } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const HASHED_AT_ONCE = 2 ** 22;

/** Decoded images within a memory budget. The one that was used longest ago goes first. */
export class ImageCache {
  private readonly entries = new Map<string, { readonly image: object; readonly bytes: number }>();
  private usedBytes = 0;

  constructor(private readonly budget: number) {}

  /** The image under `key`, made if need be. It is shared: never change it. A key decides the type. */
  async obtain<Image extends object>(
    key: string,
    make: () => Promise<Image>,
    bytesOf: (image: Image) => number,
  ): Promise<Image> {
    const image = (this.entries.get(key)?.image as Image | undefined) ?? (await make());
    const bytes = bytesOf(image);
    if (bytes > this.budget) return image;
    this.remove(key);
    this.entries.set(key, { image, bytes });
    this.usedBytes += bytes;
    for (const oldest of this.entries.keys()) {
      if (this.usedBytes <= this.budget) break;
      this.remove(oldest);
    }
    return image;
  }

  private remove(key: string): void {
    this.usedBytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }
}

export const IMAGE_CACHE_BYTES = Math.min(totalmem() / 4, 2 * 2 ** 30);
/** Only pixels are counted, so some room is left for what holds them. */
export const imageCache = new ImageCache(IMAGE_CACHE_BYTES * 0.98);

/** Images are known by their content, so a file that has changed is never served stale. */
export async function contentKey(bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256');
  for (let at = 0; at < bytes.length; at += HASHED_AT_ONCE) {
    if (at > 0) await setImmediate();
    hash.update(bytes.subarray(at, at + HASHED_AT_ONCE));
  }
  return hash.digest('base64');
}
