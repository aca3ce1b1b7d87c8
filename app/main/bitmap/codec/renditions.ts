import sharp, { type Sharp } from 'sharp';
import type { Pixels } from '../../../shared/protocol/pixels';
import { inRec709 } from '../color/chromaticities';
import type { ImageFacts, PreviewOptions } from './codecJobs';
import { hasEmptyAlpha } from '../read/hasEmptyAlpha';
import { bytesOf, hasAlpha, type Raster, samplesOf } from '../pixels/Raster';
import { fromRgba, pickChannels, profiledPipelineOf, quantize, toLinear } from './convertRaster';
import { decodeRaster, FOREIGN_SPACES, sampleTypeOf } from './decodeRaster';
import type { OpenImage, SharpImage } from './OpenImage';
import { toRgbe } from './rgbe';
import { shrinkFloats } from './shrinkFloats';

type Content = PreviewOptions['content'];

/**
 * sharp streams what it can. But libvips takes the white of some floats to be 255, and of others
 * 65535, and adds no alpha to 8-bit Lab.
 */
async function load(image: OpenImage): Promise<SharpImage | Raster> {
  if (!('header' in image)) return decodeRaster(image);
  const { header } = image;
  const streams = sampleTypeOf(header) !== 'float32' && !header.space.startsWith('lab');
  return streams ? image : decodeRaster(image);
}

function factsOf(source: SharpImage | Raster): Pick<ImageFacts, 'width' | 'height' | 'hasAlpha'> {
  const { width, height } = 'header' in source ? source.header.autoOrient : source;
  return {
    width,
    height,
    hasAlpha: 'header' in source ? source.header.hasAlpha : hasAlpha(source),
  };
}

export async function inspect(image: OpenImage): Promise<ImageFacts> {
  const { format } = image;
  if (!('header' in image)) {
    const raster = await image.decode();
    return { ...factsOf(raster), format, isHighRange: raster.sampleType === 'float32' };
  }
  const facts = factsOf(image);
  // Every row is decoded, and almost nothing is kept.
  await image.read({ ignoreIcc: true }).resize(1, facts.height, { fit: 'fill' }).raw().toBuffer();
  const { depth, space } = image.header;
  const isHighRange = ['float', 'double'].includes(depth) && !FOREIGN_SPACES.includes(space);
  return { ...facts, format, isHighRange };
}

export async function preview(
  image: OpenImage,
  { maxSize, content }: PreviewOptions,
): Promise<Pixels> {
  let source = await load(image);
  const { width, height } = factsOf(source);
  const scale = Math.min(maxSize / Math.max(width, height), 1);
  const shrunk = (side: number): number => Math.max(Math.round(side * scale), 1);
  const size = { width: shrunk(width), height: shrunk(height) };
  if (!('header' in source) && source.sampleType === 'float32') {
    source = shrinkFloats(source, size.width, size.height);
    if (content === 'light') return { ...size, rgba: toRgbe(toLinear(inRec709(source))) };
  }
  const rgba = await shrinkToRgba(source, size, content);
  if (content !== 'light') return { ...size, rgba };
  const colors = fromRgba({ ...size, data: rgba }, { isGrey: false, keepsAlpha: false });
  return { ...size, rgba: toRgbe(toLinear(colors)) };
}

async function shrinkToRgba(
  source: SharpImage | Raster,
  size: Pick<Pixels, 'width' | 'height'>,
  content: Content,
): Promise<Buffer> {
  const { width, height, hasAlpha: isTransparent } = factsOf(source);
  const shrink = (pipeline: Sharp): Sharp => pipeline.resize({ ...size, fit: 'fill' });
  const pipeline = await readAsSrgb(source, content);
  if (size.width === width && size.height === height) return toRgba(pipeline);
  if (content !== 'data' || !isTransparent) return toRgba(shrink(pipeline));

  // sharp weights colour by alpha when it shrinks, but in a data map each channel stands alone.
  const full = await toRgba(pipeline);
  const shrinkPart = (picks: readonly number[], channels: 1 | 3): Promise<Buffer> => {
    const raw = { width, height, channels };
    return toRgba(shrink(sharp(pickChannels(full, 4, picks), { raw, limitInputPixels: false })));
  };
  const rgba = await shrinkPart([0, 1, 2], 3);
  const alpha = await shrinkPart([3], 1);
  for (let at = 0; at < rgba.length; at += 4) rgba[at + 3] = alpha[at] ?? 0;
  return rgba;
}

/** Null when the file is sound and needs no change. */
export async function makePortable(image: OpenImage, content: Content): Promise<Uint8Array | null> {
  if ('header' in image) {
    const { orientation = 1, space } = image.header;
    const isPlain = image.format === 'png' || (image.format === 'jpeg' && space !== 'cmyk');
    if (isPlain && orientation <= 1) return inspect(image).then(() => null);
  }
  return (await readAsSrgb(await load(image), content)).png().toBuffer();
}

async function readAsSrgb(source: SharpImage | Raster, content: Content): Promise<Sharp> {
  const isData = content === 'data';
  if ('header' in source) return source.read({ ignoreIcc: isData }).toColourspace('srgb');
  const raster = isData
    ? {
        ...source,
        isLinear: false,
        isPremultiplied: false,
        chromaticities: undefined,
        iccProfile: null,
      }
    : withoutEmptyAlpha(source);
  return (await profiledPipelineOf(quantize(raster))).toColourspace('srgb');
}

function withoutEmptyAlpha(raster: Raster): Raster {
  if (!hasEmptyAlpha(raster)) return raster;
  const { channels } = raster;
  const colors = channels < 3 ? [0] : [0, 1, 2];
  return {
    ...raster,
    channels: channels < 3 ? 1 : 3,
    bytes: bytesOf(pickChannels(samplesOf(raster), channels, colors)),
  };
}

function toRgba(pipeline: Sharp): Promise<Buffer> {
  return pipeline.ensureAlpha().raw().toBuffer();
}
