import type { FieldsOf } from '../../../shared/protocol/messages';
import { BFM_PICTURES_TILE, type Look } from '../../../shared/protocol/pictureMessages';
import type { Pixels } from '../../../shared/protocol/pixels';
import { reportError } from '../../connection/notices';
import { pictureChannel } from './pictureStore';

export type TileRequest = FieldsOf<typeof BFM_PICTURES_TILE>;

/** Few, so that what has left the view is never asked for and main stays free. */
const MOST_REQUESTS = 4;
/** Beyond those in view. */
const SPARE_TILES = 384;

/** The tiles that the window has. One of an earlier look is shown until its successor comes. */
export class TileCache {
  private readonly tiles = new Map<string, { look: Look; image: ImageBitmap | null }>();
  private readonly requested = new Set<string>();

  constructor(private readonly onArrival: () => void) {}

  find(request: TileRequest): ImageBitmap | null {
    return this.tiles.get(keyOf(request))?.image ?? null;
  }

  /** Fetches what is missing, in order. True when nothing is. */
  want(requests: readonly TileRequest[]): boolean {
    let isComplete = true;
    for (const request of requests) {
      const key = keyOf(request);
      const tile = this.tiles.get(key);
      if (tile && this.tiles.delete(key)) this.tiles.set(key, tile);
      if (tile?.look === request.look) continue;
      isComplete = false;
      if (this.requested.size < MOST_REQUESTS && !this.requested.has(key))
        void this.fetch(key, request);
    }
    this.keepNewest(requests.length + SPARE_TILES);
    return isComplete;
  }

  keepNewest(count: number): void {
    for (const [key, { image }] of this.tiles) {
      if (this.tiles.size <= count) return;
      image?.close();
      this.tiles.delete(key);
    }
  }

  private async fetch(key: string, request: TileRequest): Promise<void> {
    this.requested.add(key);
    const image = await pictureChannel
      .call(BFM_PICTURES_TILE, request)
      .then((pixels) => pixels && toImage(pixels))
      .catch((error: unknown) => {
        reportError(error);
        return null;
      });
    this.tiles.get(key)?.image?.close();
    this.tiles.set(key, { look: request.look, image });
    this.requested.delete(key);
    this.onArrival();
  }
}

function keyOf({ picture, minus, place }: TileRequest): string {
  return [picture, minus, place.level, place.column, place.row].join();
}

function toImage({ width, height, rgba }: Pixels): Promise<ImageBitmap> {
  return createImageBitmap(new ImageData(new Uint8ClampedArray(rgba), width, height));
}
