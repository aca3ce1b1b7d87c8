import { hasAlpha, type Raster, samplesOf } from '../pixels/Raster';

/** Some renderers leave a premultiplied image's alpha at 0, which would hide all of its light. */
export function hasEmptyAlpha(raster: Raster): boolean {
  if (!raster.isPremultiplied || !hasAlpha(raster)) return false;
  const { channels } = raster;
  const samples = samplesOf(raster);
  for (let at = channels - 1; at < samples.length; at += channels)
    if (samples[at] !== 0) return false;
  return true;
}
