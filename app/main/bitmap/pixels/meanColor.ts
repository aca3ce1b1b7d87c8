import type { BaseBitmap } from '../BaseBitmap';
import { SAMPLE_TYPES, samplesOf } from './Raster';

/** The mean of the stored red, green and blue, with white as 1, over a region at the top left. */
export function meanColor(bitmap: BaseBitmap, width: number, height: number): number[] {
  const raster = bitmap.getRaster();
  const { channels } = raster;
  const samples = samplesOf(raster);
  const [toGreen, toBlue] = channels < 3 ? [0, 0] : [1, 2];
  let [red, green, blue] = [0, 0, 0];
  for (let y = 0; y < height; y++) {
    const start = y * raster.width * channels;
    for (let at = start; at < start + width * channels; at += channels) {
      red += samples[at] ?? 0;
      green += samples[at + toGreen] ?? 0;
      blue += samples[at + toBlue] ?? 0;
    }
  }
  const { white } = SAMPLE_TYPES[raster.sampleType];
  return [red, green, blue].map((sum) => sum / (width * height * white));
}
