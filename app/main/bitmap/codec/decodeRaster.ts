import type { Metadata } from 'sharp';
import { PlinthError } from '../../../shared/PlinthError';
import type { ImageLayer } from './codecJobs';
import {
  bytesOf,
  type ChannelCount,
  type Raster,
  samplesOf,
  type SampleType,
} from '../pixels/Raster';
import { pickChannels } from './convertRaster';
import type { OpenImage, SharpImage } from './OpenImage';

const RAW_DEPTHS = { uint8: 'uchar', uint16: 'ushort', float32: 'float' } as const;
/** Integers that a bitmap has no type for become floats; this is their white. */
const INTEGER_WHITES: Readonly<Record<string, number>> = {
  char: 2 ** 7 - 1,
  short: 2 ** 15 - 1,
  int: 2 ** 31 - 1,
  uint: 2 ** 32 - 1,
};
/** A bitmap is grey or RGB, so these are converted. */
export const FOREIGN_SPACES: readonly string[] = [
  'cmyk',
  'lab',
  'labs',
  'labq',
  'lch',
  'xyz',
  'yxy',
];

export function sampleTypeOf({ depth }: Metadata): SampleType {
  if (depth === 'uchar') return 'uint8';
  return depth === 'ushort' ? 'uint16' : 'float32';
}

export function layersOf(image: OpenImage): ImageLayer[] {
  return 'layers' in image ? image.layers : [];
}

/** The file's own samples, with no colour management. */
export async function decodeRaster(image: OpenImage, layer?: number): Promise<Raster> {
  if (layer !== undefined) {
    const found = layersOf(image)[layer];
    if (!found) throw new PlinthError('invalid-argument', `it has no layer ${layer}`);
    if (found.isFolder)
      throw new PlinthError('invalid-argument', `"${found.name}" is a folder, and has no pixels`);
  }
  if ('decode' in image) return image.decode(layer);
  const { header } = image;
  if (FOREIGN_SPACES.includes(header.space)) return decodeAsSrgb(image);
  const sampleType = sampleTypeOf(header);
  const colors = header.channels < 3 ? 1 : 3;
  const channels = (colors + (header.hasAlpha ? 1 : 0)) as ChannelCount;
  const pipeline = image.read({ ignoreIcc: true }).raw({ depth: RAW_DEPTHS[sampleType] });
  if (sampleType === 'float32' || (header.space === 'b-w' && header.hasAlpha)) {
    // sharp drops the alpha of 8-bit grey and rounds half floats. Joining a channel is the one way
    // to relabel samples as plain bands, which it leaves alone.
    pipeline
      .joinChannel(Buffer.alloc(1), { raw: { width: 1, height: 1, channels: 1 } })
      .toColourspace('multiband');
  } else pipeline.toColourspace(header.space);
  const { data, info } = await pipeline.toBuffer({ resolveWithObject: true });
  const wanted = Array.from({ length: channels }, (_, channel) => channel);
  const samples = pickChannels(samplesOf({ bytes: data, sampleType }), info.channels, wanted);
  const white = INTEGER_WHITES[header.depth];
  return {
    width: info.width,
    height: info.height,
    channels,
    sampleType,
    bitsPerChannel: bitsOf(header),
    isLinear: sampleType === 'float32' && !white && colors === 3,
    iccProfile: sampleType === 'float32' ? null : (header.icc ?? null),
    bytes: bytesOf(white ? samples.map((sample) => sample / white) : samples),
  };
}

async function decodeAsSrgb(image: SharpImage): Promise<Raster> {
  const pipeline = image.read({ ignoreIcc: false }).toColourspace('srgb').raw();
  const { data, info } = await pipeline.toBuffer({ resolveWithObject: true });
  return {
    width: info.width,
    height: info.height,
    channels: info.channels,
    sampleType: 'uint8',
    bitsPerChannel: bitsOf(image.header),
    isLinear: false,
    iccProfile: null,
    bytes: data,
  };
}

/** libvips gives the size of a palette's index; its colours have 8 bits. */
function bitsOf({ bitsPerSample = 8, isPalette, channels }: Metadata): number {
  return isPalette || (channels >= 3 && bitsPerSample < 8) ? 8 : bitsPerSample;
}
