import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { hasAlpha, type Raster, samplesOf } from '../Raster';
import { WRITABLE_FORMATS, type WritableFormat } from '../writableFormats';
import { pickChannels, pipelineOf, quantize } from './convertRaster';

const WRITERS: Readonly<Record<WritableFormat, (pipeline: Sharp, bits: number) => Sharp>> = {
  png: (pipeline) => pipeline.png(),
  jpeg: (pipeline) => pipeline.removeAlpha().jpeg({ quality: 95, chromaSubsampling: '4:4:4' }),
  tiff: (pipeline) => pipeline.tiff({ compression: 'deflate' }),
  webp: (pipeline) => pipeline.webp({ lossless: true, exact: true }),
  avif: (pipeline, bits) =>
    pipeline.avif({ quality: 90, effort: 2, bitdepth: bits > 10 ? 12 : bits > 8 ? 10 : 8 }),
};

/** The signature and the IHDR chunk. */
const PNG_HEADER_BYTES = 33;

export async function encodeRaster(source: Raster, format: WritableFormat): Promise<Uint8Array> {
  if (source.sampleType === 'float32' && format === 'tiff') return encodeFloatTiff(source);
  const raster = quantize(source);
  const holds = WRITABLE_FORMATS[format];
  const isGrey = raster.channels < 3;
  const isDeep = raster.sampleType === 'uint16';
  let pipeline = pipelineOf(raster);
  if (raster.iccProfile) {
    // sharp cannot give raw pixels a profile without converting them, but keeps one from a file.
    const png = pipeline.toColourspace(spaceOf(isGrey, isDeep)).png({ compressionLevel: 0 });
    const tagged = withIccChunk(await png.toBuffer(), raster.iccProfile);
    pipeline = sharp(tagged, { limitInputPixels: false });
    // A grey profile cannot describe RGB pixels; there sharp applies it instead.
    if (!isGrey || holds.hasGrey) pipeline.keepIccProfile();
  }
  pipeline.toColourspace(spaceOf(isGrey && holds.hasGrey, isDeep && holds.maxBits > 8));
  return WRITERS[format](pipeline, raster.bitsPerChannel).toBuffer();
}

function spaceOf(isGrey: boolean, isDeep: boolean): string {
  if (isGrey) return isDeep ? 'grey16' : 'b-w';
  return isDeep ? 'rgb16' : 'srgb';
}

function withIccChunk(png: Buffer, profile: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)]);
  const [length, checksum] = [Buffer.alloc(4), Buffer.alloc(4)];
  length.writeUInt32BE(chunk.length - 'iCCP'.length);
  checksum.writeUInt32BE(crc32(chunk));
  const [header, rest] = [png.subarray(0, PNG_HEADER_BYTES), png.subarray(PNG_HEADER_BYTES)];
  return Buffer.concat([header, length, chunk, checksum, rest]);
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
