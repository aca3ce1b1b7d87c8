import { setImmediate } from 'node:timers/promises';
import type { Pixels } from '../../../shared/protocol/pixels';
import { codec } from '../codecClient/CodecClient';
import type { PreviewOptions } from '../codec/codecJobs';

/** One of an image's red, green, blue and alpha. */
export interface ChannelSource {
  readonly pixels: Pixels;
  readonly channel: number;
  readonly isInverted?: boolean;
}

const PIXELS_BETWEEN_PAUSES = 1 << 20;
const WHITE: ChannelSource = {
  pixels: { width: 1, height: 1, rgba: Uint8Array.of(255) },
  channel: 0,
};

/** A file's pixels at full size and 8 bits. */
export function readFullPixels(
  bytes: Uint8Array,
  content: PreviewOptions['content'],
): Promise<Pixels> {
  return codec.run('preview', { bytes, content, maxSize: Number.MAX_SAFE_INTEGER });
}

/** A PNG of three or four channels, as large as the largest source. A null channel is white. */
export async function packChannels(
  sources: readonly (ChannelSource | null)[],
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const channels = sources.length === 4 ? 4 : 3;
  const width = Math.max(...sources.map((source) => source?.pixels.width ?? 1));
  const height = Math.max(...sources.map((source) => source?.pixels.height ?? 1));
  const bytes = new Uint8Array(width * height * channels);
  const rowsBetweenPauses = Math.ceil(PIXELS_BETWEEN_PAUSES / width);
  for (const [offset, source] of sources.entries()) {
    const { pixels, channel, isInverted } = source ?? WHITE;
    const mask = isInverted ? 255 : 0;
    const columns = Uint32Array.from(
      { length: width },
      (_, x) => Math.floor((x * pixels.width) / width) * 4 + channel,
    );
    for (let y = 0, to = offset; y < height; y++) {
      const row = Math.floor((y * pixels.height) / height) * pixels.width * 4;
      for (let x = 0; x < width; x++, to += channels)
        bytes[to] = (pixels.rgba[row + (columns[x] ?? 0)] ?? 0) ^ mask;
      if (y % rowsBetweenPauses === 0) await setImmediate();
      signal?.throwIfAborted();
    }
  }
  const raster = {
    width,
    height,
    channels,
    sampleType: 'uint8',
    bitsPerChannel: 8,
    isLinear: false,
    iccProfile: null,
    bytes,
  } as const;
  return (await codec.run('encode', { ...raster, format: 'png' }, { signal })).bytes;
}
