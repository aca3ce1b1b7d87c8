import { linearToSrgb } from '../../../shared/data/color';
import { packPixels, type Pixels } from '../../../shared/protocol/pixels';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { inRec709 } from '../../bitmap/color/chromaticities';
import { encodePng } from '../../bitmap/write/encodePng';
import { convertLayout } from '../../bitmap/pixels/copyPixels';
import { previewPixels } from '../../bitmap/read/previewPixels';
import { hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from '../../bitmap/pixels/Raster';

const made = new WeakMap<
  BaseBitmap,
  { readonly dirty: number; readonly packed: Promise<Uint8Array> }
>();

/** The bitmap as it is now, packed as 8-bit sRGB. The bytes stay the same until it changes, so the window fetches them once. */
export function screenPixels(bitmap: BaseBitmap): Promise<Uint8Array> {
  const dirty = bitmap.getDirty();
  const known = made.get(bitmap);
  if (known?.dirty === dirty) return known.packed;
  const raster = bitmap.getRaster();
  const maxSize = Math.max(raster.width, raster.height);
  const pixels =
    raster.iccProfile && !raster.isLinear
      ? encodePng(bitmap).then((png) => previewPixels(png, { maxSize, content: 'color' }))
      : Promise.resolve(
          toRgba(raster.isPremultiplied ? convertLayout(raster, raster) : inRec709(raster)),
        );
  const packed = pixels.then(packPixels);
  // A drawing that is dropped never waits for it.
  packed.catch(() => made.delete(bitmap));
  made.set(bitmap, { dirty, packed });
  return packed;
}

function toRgba(raster: Raster): Pixels {
  const { width, height, channels, isLinear } = raster;
  const samples = samplesOf(raster);
  const { white } = SAMPLE_TYPES[raster.sampleType];
  const rgba = new Uint8ClampedArray(width * height * 4).fill(255);
  const isOpaque = !hasAlpha(raster);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    for (let part = 0; part < 3; part++) {
      const value = (samples[channels < 3 ? from : from + part] ?? 0) / white;
      rgba[to + part] = (isLinear ? linearToSrgb(value) : value) * 255;
    }
    if (!isOpaque) rgba[to + 3] = ((samples[from + channels - 1] ?? 0) / white) * 255;
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}
