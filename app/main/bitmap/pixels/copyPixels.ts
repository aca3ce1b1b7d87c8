import { runAtOnce, type SlicedWork } from '../../files/pacing/slicedWork';
import type { PixelLayout } from '../color/colorModes';
import { hasAlpha, type Raster, SAMPLE_TYPES } from './Raster';
import { blankRaster } from './blankRaster';
import { lineConverter } from './lineConverter';
import { checkInside, type Rectangle } from './Rectangle';

export function cropRaster(source: Raster, part: Rectangle): Raster {
  checkInside(source, part);
  const { x, y, width, height } = part;
  const size = (source.channels * SAMPLE_TYPES[source.sampleType].bits) / 8;
  const { bytes } = blankRaster(width, height, source);
  for (let row = 0; row < height; row++) {
    const from = ((y + row) * source.width + x) * size;
    bytes.set(source.bytes.subarray(from, from + width * size), row * width * size);
  }
  return { ...source, width, height, bytes };
}

export function convertLayout(source: Raster, layout: PixelLayout, isLinear?: boolean): Raster {
  return runAtOnce(convertLines(source, layout, isLinear));
}

/** A copy that looks the same. Light is linear in floats and sRGB in integers, unless `isLinear` says otherwise. */
export function* convertLines(
  source: Raster,
  layout: PixelLayout,
  isLinear = isLinearIn(source, layout),
): SlicedWork<Raster> {
  const blank = blankRaster(source.width, source.height, layout);
  // An ICC profile describes either grey or RGB.
  const keepsProfile = !isLinear && source.channels < 3 === layout.channels < 3;
  const target = { ...blank, isLinear, iccProfile: keepsProfile ? source.iccProfile : null };
  // Premultiplied colour without its alpha is the picture over black.
  const read = hasAlpha(layout) ? source : { ...source, isPremultiplied: false };
  const convertLine = lineConverter(read, target);
  for (let y = 0; y < source.height; y++) {
    convertLine(y);
    yield y / source.height;
  }
  return target;
}

function isLinearIn(source: Raster, { sampleType, channels }: PixelLayout): boolean {
  const isFloat = sampleType === 'float32';
  if (isFloat === (source.sampleType === 'float32')) return source.isLinear;
  return isFloat && (source.isLinear || (channels >= 3 && !source.iccProfile));
}

export function copyChannel(source: Raster, from: number, target: Raster, to: number): void {
  runAtOnce(copyChannelLines(source, from, target, to));
}

/** Copies one channel between rasters of one size and sample type. */
export function* copyChannelLines(
  source: Raster,
  from: number,
  target: Raster,
  to: number,
): SlicedWork<void> {
  const { width, height } = source;
  const size = SAMPLE_TYPES[source.sampleType].bits / 8;
  const copyLine = (y: number): void => {
    for (let pixel = y * width; pixel < (y + 1) * width; pixel++) {
      const read = (pixel * source.channels + from) * size;
      const write = (pixel * target.channels + to) * size;
      for (let byte = 0; byte < size; byte++)
        target.bytes[write + byte] = source.bytes[read + byte] ?? 0;
    }
  };
  for (let y = 0; y < height; y++) {
    copyLine(y);
    yield y / height;
  }
}
