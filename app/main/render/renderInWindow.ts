import { PlinthError } from '../../shared/PlinthError';
import type { Endpoint } from '../../shared/protocol/Endpoint';
import * as bfm from '../../shared/protocol/viewportMessages';
import { BaseBitmap } from '../bitmap/BaseBitmap';
import { SAMPLE_TYPES } from '../bitmap/pixels/Raster';
import type { RenderOptions } from './RenderOptions';

/** Has the window draw the job tile by tile. */
export async function renderInWindow(
  window: Endpoint,
  job: bfm.RenderJob,
  { signal, progress, warn }: RenderOptions,
): Promise<BaseBitmap> {
  signal?.throwIfAborted();
  const { width, height } = job;
  const channel = window.channel('render');
  const channels = job.isTransparent ? 4 : 3;
  const sampleSize = SAMPLE_TYPES[job.isFloat ? 'float32' : 'uint8'].bits / 8;
  const raster = new BaseBitmap().init(width, height, channels * sampleSize * 8).getRaster();
  let [pixelsDone, tilePixels] = [0, 0];
  const end = (): void => channel.post(bfm.BFM_RENDER_END, {});
  const subscriptions = [
    channel.handle(bfm.BFM_RENDER_WARNING, ({ text }) => warn?.(text)),
    channel.handle(bfm.BFM_RENDER_PROGRESS, ({ share }) => {
      progress?.((pixelsDone + tilePixels * share) / (width * height));
    }),
  ];
  signal?.addEventListener('abort', end);
  try {
    progress?.(0);
    await channel.call(bfm.BFM_RENDER_START, { job });
    for (const tile of tilesOf(job)) {
      signal?.throwIfAborted();
      tilePixels = tile.width * tile.height;
      const rgba = await channel.call(bfm.BFM_RENDER_TILE, { tile });
      if (!(rgba instanceof Uint8Array) || rgba.length !== tilePixels * 4 * sampleSize)
        throw new PlinthError('damaged', 'The window sent a tile of the wrong size');
      const pixelSize = channels * sampleSize;
      for (let row = 0, from = 0; row < tile.height; row++) {
        let to = ((tile.y + row) * width + tile.x) * pixelSize;
        for (let column = 0; column < tile.width; column++, from += 4 * sampleSize)
          for (let byte = 0; byte < pixelSize; byte++) raster.bytes[to++] = rgba[from + byte] ?? 0;
      }
      pixelsDone += tilePixels;
    }
    signal?.throwIfAborted();
    return BaseBitmap.fromRaster(raster);
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', end);
    for (const unsubscribe of subscriptions) unsubscribe();
    end();
  }
}

function* tilesOf({ width, height }: bfm.RenderJob): Generator<bfm.RenderTile> {
  const side = bfm.TILE_SIDE;
  for (let y = 0; y < height; y += side)
    for (let x = 0; x < width; x += side)
      yield { x, y, width: Math.min(side, width - x), height: Math.min(side, height - y) };
}
