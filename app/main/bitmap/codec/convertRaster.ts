import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';
import { linearToSrgb, srgbToLinear } from '../../../shared/data/color';
import { inRec709 } from '../color/chromaticities';
import {
  bytesOf,
  type ChannelCount,
  hasAlpha,
  type Raster,
  SAMPLE_TYPES,
  type Samples,
  samplesOf,
} from '../pixels/Raster';

/** The signature and the IHDR chunk. */
const PNG_HEADER_BYTES = 33;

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

export function isOpaque(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

export function fromRgba(
  { width, height, data }: { width: number; height: number; data: Uint8Array },
  { isGrey, keepsAlpha }: { isGrey: boolean; keepsAlpha: boolean },
): Raster {
  const picks = [...(isGrey ? [0] : [0, 1, 2]), ...(keepsAlpha ? [3] : [])];
  return {
    width,
    height,
    channels: picks.length as ChannelCount,
    sampleType: 'uint8',
    bitsPerChannel: 8,
    isLinear: false,
    iccProfile: null,
    bytes: bytesOf(pickChannels(data, 4, picks)),
  };
}

/** Colour that lies under no alpha at all, such as a glow, is kept as it is. */
export function withStraightAlpha(raster: Raster): Raster {
  if (!raster.isPremultiplied || !hasAlpha(raster)) return raster;
  const { channels } = raster;
  const floats = samplesOf(raster).slice();
  for (let at = channels - 1; at < floats.length; at += channels) {
    const alpha = floats[at] || 1;
    for (let color = at - channels + 1; color < at; color++)
      floats[color] = (floats[color] ?? 0) / alpha;
  }
  return { ...raster, isPremultiplied: false, bytes: bytesOf(floats) };
}

/** sRGB samples as linear floats. Grey floats, which are mostly heights, stay as they are. */
export function toLinear(raster: Raster): Raster {
  const { channels, sampleType, isLinear } = raster;
  const isFloat = sampleType === 'float32';
  if (isFloat && (isLinear || channels < 3)) return raster;
  const { white } = SAMPLE_TYPES[sampleType];
  const linearize = (sample: number): number =>
    isLinear ? sample / white : srgbToLinear(sample / white);
  const table = Float32Array.from({ length: isFloat ? 0 : white + 1 }, (_, sample) =>
    linearize(sample),
  );
  const alphaChannel = hasAlpha(raster) ? channels - 1 : -1;
  const floats = new Float32Array(samplesOf(raster));
  for (let at = 0; at < floats.length; at++) {
    const sample = floats[at] ?? 0;
    if (at % channels === alphaChannel) floats[at] = sample / white;
    else floats[at] = table[sample] ?? linearize(sample);
  }
  return { ...raster, sampleType: 'float32', isLinear: true, bytes: bytesOf(floats) };
}

/** Clips floats to 16-bit integers. Linear colour becomes sRGB. */
export function quantize(source: Raster): Raster {
  if (source.sampleType !== 'float32') return source;
  const raster = withStraightAlpha(inRec709(source));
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

function pipelineOf(raster: Raster): Sharp {
  const { width, height, channels } = raster;
  return sharp(samplesOf(raster), { raw: { width, height, channels }, limitInputPixels: false });
}

/** sharp cannot give raw pixels a profile without converting them, but reads one from a file. */
export async function profiledPipelineOf(raster: Raster): Promise<Sharp> {
  const pipeline = pipelineOf(raster);
  if (!raster.iccProfile) return pipeline;
  const space = spaceOf(raster.channels < 3, raster.sampleType === 'uint16');
  const png = await pipeline.toColourspace(space).png({ compressionLevel: 0 }).toBuffer();
  return sharp(withIccChunk(png, raster.iccProfile), { limitInputPixels: false });
}

export function spaceOf(isGrey: boolean, isDeep: boolean): string {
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
