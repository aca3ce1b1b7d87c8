import { setImmediate } from 'node:timers/promises';
import { channelCountOf } from '../../bitmap/color/colorModes';
import { blankRaster } from '../../bitmap/pixels/blankRaster';
import { hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from '../../bitmap/pixels/Raster';

export interface PlacedRaster {
  readonly raster: Raster;
  /** Where its top-left pixel lies in the whole image. */
  readonly x: number;
  readonly y: number;
}

const ROWS_AT_ONCE = 32;

/** The layer where it lies in an image of this size, which is transparent around it. */
export async function placeLayer(
  { raster, x, y }: PlacedRaster,
  { width, height }: Pick<Raster, 'width' | 'height'>,
  signal: AbortSignal,
): Promise<Raster> {
  if (x === 0 && y === 0 && raster.width === width && raster.height === height) return raster;
  const { sampleType } = raster;
  const channels = channelCountOf(raster.channels < 3, true);
  const { bytes } = blankRaster(width, height, { channels, sampleType });
  const placed = { ...raster, width, height, channels, bytes };
  const [source, target] = [samplesOf(raster), samplesOf(placed)];
  const [left, right] = [Math.max(x, 0), Math.min(x + raster.width, width)];
  for (let row = Math.max(y, 0); row < Math.min(y + raster.height, height); row++) {
    let from = ((row - y) * raster.width + left - x) * raster.channels;
    for (let to = (row * width + left) * channels; to < (row * width + right) * channels;) {
      for (let channel = 0; channel < raster.channels; channel++)
        target[to++] = source[from++] ?? 0;
      if (!hasAlpha(raster)) target[to++] = SAMPLE_TYPES[sampleType].white;
    }
    if (row % ROWS_AT_ONCE > 0) continue;
    await setImmediate();
    signal.throwIfAborted();
  }
  return placed;
}
