import sharp, { type Sharp } from 'sharp';
import { linearToSrgb } from '../../../shared/data/color';
import { bytesOf, hasAlpha, type Raster, type Samples, samplesOf } from '../Raster';

/** The given channels of each pixel, in the given order. No copy is made if that is all of them. */
export function pickChannels(samples: Samples, stride: number, picks: readonly number[]): Samples {
  if (picks.length === stride && picks.every((pick, index) => pick === index)) return samples;
  const SameType = samples.constructor as new (length: number) => Samples;
  const picked = new SameType((samples.length / stride) * picks.length);
  picks.forEach((pick, offset) => {
    for (let from = pick, to = offset; from < samples.length; from += stride, to += picks.length)
      picked[to] = samples[from] ?? 0;
  });
  return picked;
}

/** Clips floats to 16-bit integers. Linear colour becomes sRGB. */
export function quantize(raster: Raster): Raster {
  if (raster.sampleType !== 'float32') return raster;
  const { channels, isLinear } = raster;
  const alphaChannel = hasAlpha(raster) ? channels - 1 : -1;
  const floats = samplesOf(raster);
  const words = new Uint16Array(floats.length);
  for (let at = 0; at < floats.length; at++) {
    const clipped = Math.min(Math.max(floats[at] ?? 0, 0), 1);
    const isLight = isLinear && at % channels !== alphaChannel;
    words[at] = Math.round((isLight ? linearToSrgb(clipped) : clipped) * 65535);
  }
  return { ...raster, sampleType: 'uint16', isLinear: false, bytes: bytesOf(words) };
}

export function pipelineOf(raster: Raster): Sharp {
  const { width, height, channels } = raster;
  return sharp(samplesOf(raster), { raw: { width, height, channels }, limitInputPixels: false });
}
