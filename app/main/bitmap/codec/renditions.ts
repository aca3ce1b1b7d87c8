import sharp, { type Sharp } from 'sharp';
import type { Pixels } from '../../../shared/protocol/pixels';
import type { PreviewOptions } from '../codecJobs';
import { pickChannels, pipelineOf, quantize } from './convertRaster';
import { decodeRaster, sampleTypeOf } from './decodeRaster';
import { inspect, type OpenImage } from './OpenImage';

export async function preview(image: OpenImage, options: PreviewOptions): Promise<Pixels> {
  const { maxSize, content } = options;
  const { width, height } = image.header.autoOrient;
  const scale = Math.min(maxSize / Math.max(width, height), 1);
  const shrunk = (side: number): number => Math.max(Math.round(side * scale), 1);
  const size = { width: shrunk(width), height: shrunk(height) };
  const shrink = (pipeline: Sharp): Sharp => pipeline.resize({ ...size, fit: 'fill' });
  const source = await readAsSrgb(image, content);
  if (content === 'color' || scale === 1 || !image.header.hasAlpha)
    return { ...size, rgba: await toRgba(scale < 1 ? shrink(source) : source) };

  // sharp weights colour by alpha when it shrinks, but in a data map each channel stands alone.
  const full = await toRgba(source);
  const shrinkPart = (picks: readonly number[], channels: 1 | 3): Promise<Buffer> => {
    const raw = { width, height, channels };
    return toRgba(shrink(sharp(pickChannels(full, 4, picks), { raw, limitInputPixels: false })));
  };
  const rgba = await shrinkPart([0, 1, 2], 3);
  const alpha = await shrinkPart([3], 1);
  for (let at = 0; at < rgba.length; at += 4) rgba[at + 3] = alpha[at] ?? 0;
  return { ...size, rgba };
}

/** Null when the file is sound and needs no change. */
export async function makePortable(image: OpenImage): Promise<Uint8Array | null> {
  const { orientation = 1, space } = image.header;
  const isPlain = image.format === 'png' || (image.format === 'jpeg' && space !== 'cmyk');
  if (!isPlain || orientation > 1) return (await readAsSrgb(image, 'color')).png().toBuffer();
  await inspect(image);
  return null;
}

async function readAsSrgb(image: OpenImage, content: PreviewOptions['content']): Promise<Sharp> {
  if (sampleTypeOf(image.header) !== 'float32')
    return image.read({ ignoreIcc: content === 'data' }).toColourspace('srgb');
  // libvips takes the white of some floats to be 255, and of others 65535.
  const raster = await decodeRaster(image);
  const isLinear = raster.isLinear && content === 'color';
  return pipelineOf(quantize({ ...raster, isLinear })).toColourspace('srgb');
}

function toRgba(pipeline: Sharp): Promise<Buffer> {
  return pipeline.ensureAlpha().raw().toBuffer();
}
