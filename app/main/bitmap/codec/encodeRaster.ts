import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { inRec709 } from '../color/chromaticities';
import type { EncodeOptions } from './codecJobs';
import { hasAlpha, type Raster, samplesOf } from '../pixels/Raster';
import { WRITABLE_FORMATS } from '../write/writableFormats';
import { encodeBmp } from './bmp';
import {
  pickChannels,
  profiledPipelineOf,
  quantize,
  spaceOf,
  toLinear,
  withStraightAlpha,
} from './convertRaster';
import { encodeExr } from './exr/encodeExr';
import { encodeHdr } from './hdr';
import { encodeTga } from './tga';

type SharpWriter = (pipeline: Sharp, options: EncodeOptions, bits: number) => Sharp;

const SHARP_WRITERS = {
  png: (pipeline, { isInterlaced = false }) => pipeline.png({ progressive: isInterlaced }),
  jpeg: (pipeline, { quality = 95, isInterlaced = false }) =>
    pipeline.removeAlpha().jpeg({ quality, progressive: isInterlaced, chromaSubsampling: '4:4:4' }),
  tiff: (pipeline) => pipeline.tiff({ compression: 'deflate' }),
  webp: (pipeline, { quality }) =>
    pipeline.webp({ exact: true, ...(quality === undefined ? { lossless: true } : { quality }) }),
  avif: (pipeline, { quality = 90 }, bits) =>
    pipeline.avif({ quality, effort: 2, bitdepth: bits > 10 ? 12 : bits > 8 ? 10 : 8 }),
} satisfies Record<string, SharpWriter>;

/** For a format that holds no ICC profile, the caller converts the colours first. */
export async function encodeRaster(source: Raster, options: EncodeOptions): Promise<Uint8Array> {
  const { format } = options;
  if (format === 'exr') return encodeExr(toLinear(source));
  if (format === 'psd') return (await import('./psd/encodePsd')).encodePsd(source);
  if (format === 'hdr') return encodeHdr(toLinear(inRec709(source)));
  if (format === 'tga') return encodeTga(toBytes(quantize(source)));
  if (format === 'bmp') return encodeBmp(toBytes(quantize(source)));
  if (source.sampleType === 'float32' && format === 'tiff')
    return encodeFloatTiff(withStraightAlpha(inRec709(source)));
  const raster = quantize(source);
  const holds = WRITABLE_FORMATS[format];
  const isGrey = raster.channels < 3;
  const isDeep = raster.sampleType === 'uint16';
  const pipeline = await profiledPipelineOf(raster);
  // A grey profile cannot describe RGB pixels; there sharp applies it instead.
  if (raster.iccProfile && (!isGrey || holds.hasGrey)) pipeline.keepIccProfile();
  pipeline.toColourspace(spaceOf(isGrey && holds.hasGrey, isDeep && holds.maxBits > 8));
  const write: SharpWriter = SHARP_WRITERS[format];
  return write(pipeline, options, raster.bitsPerChannel).toBuffer();
}

function toBytes(raster: Raster): Raster {
  if (raster.sampleType === 'uint8') return raster;
  const bytes = new Uint8Array(samplesOf(raster).map((word) => Math.round(word / 257)));
  return { ...raster, sampleType: 'uint8', bytes };
}

/** sharp would round raw floats as 16-bit data. Joining two halves relabels them as linear RGB. */
function encodeFloatTiff(raster: Raster): Promise<Uint8Array> {
  const { width, height, channels } = raster;
  const pick = (picks: number[]): Uint8Array =>
    pickChannels(samplesOf(raster), channels, picks) as Uint8Array;
  const rest = [...(channels < 3 ? [0, 0] : [1, 2]), ...(hasAlpha(raster) ? [channels - 1] : [])];
  const layout = (count: 1 | 2 | 3): SharpOptions => ({
    raw: { width, height, channels: count },
    limitInputPixels: false,
  });
  return sharp(pick([0]), layout(1))
    .joinChannel(pick(rest) as Buffer, layout(hasAlpha(raster) ? 3 : 2))
    .toColourspace('scrgb')
    .tiff({ compression: 'deflate', predictor: 'float' })
    .toBuffer();
}
