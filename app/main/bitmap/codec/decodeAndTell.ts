import { setTimeout } from 'node:timers/promises';
import type { JobInput, JobNews } from './codecJobs';
import { type Raster, SAMPLE_TYPES } from '../pixels/Raster';
import { decodeRaster, sampleTypeOf } from './decodeRaster';
import type { OpenImage } from './OpenImage';
import { preview } from './renditions';

/** A smaller picture is there in full before a preview would help. */
const LARGE_PIXELS = 2 ** 22;
/** Small, so that most photographs are decoded at an eighth of their size, and it reaches the window soon. */
const PREVIEW = { maxSize: 640, content: 'color' } as const;
/** The whole decode takes every core, so the window is given time to paint the preview first. */
const PAINT_MS = 100;

/** Decodes. Of a large picture it first tells how much room it needs and, if wanted, how it looks. */
export async function decodeAndTell(
  image: OpenImage,
  { layer, wantsPreview }: Omit<JobInput<'decode'>, 'bytes'>,
  tell: (news: JobNews) => void,
): Promise<Raster> {
  const isJpeg = image.format === 'jpeg';
  if ('header' in image && isLarge(image.header)) {
    const { width, height, channels } = image.header;
    if (wantsPreview && isJpeg) {
      tell(await preview(image, PREVIEW));
      await setTimeout(PAINT_MS);
    }
    const { bits } = SAMPLE_TYPES[sampleTypeOf(image.header)];
    tell({ resultBytes: (width * height * channels * bits) / 8 });
  }
  const raster = await decodeRaster(image, layer);
  // No other format is quicker to decode small, so its preview only bridges the building of tiles.
  if (wantsPreview && !isJpeg && isLarge(raster)) {
    const thinned = { format: image.format, layers: [], decode: () => thinOut(raster) };
    tell(await preview(thinned, PREVIEW));
  }
  return raster;
}

function isLarge({ width, height }: Pick<Raster, 'width' | 'height'>): boolean {
  return width * height >= LARGE_PIXELS;
}

function thinOut(raster: Raster): Raster {
  const step = Math.ceil(Math.max(raster.width, raster.height) / PREVIEW.maxSize);
  const [width, height] = [Math.ceil(raster.width / step), Math.ceil(raster.height / step)];
  const pixelBytes = (raster.channels * SAMPLE_TYPES[raster.sampleType].bits) / 8;
  const bytes = new Uint8Array(width * height * pixelBytes);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * raster.width + x) * step * pixelBytes;
      for (let at = from; at < from + pixelBytes; at++) bytes[to++] = raster.bytes[at] ?? 0;
    }
  }
  return { ...raster, width, height, bytes };
}
