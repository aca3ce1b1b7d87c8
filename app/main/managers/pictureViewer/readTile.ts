import { srgbToLinear } from '../../../shared/data/color';
import { TILE_SIZE, type TilePlace } from '../../../shared/protocol/pictureMessages';
import { inRec709 } from '../../bitmap/color/chromaticities';
import { codec } from '../../bitmap/codecClient/CodecClient';
import { hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from '../../bitmap/pixels/Raster';
import type { Pyramid } from './buildPyramid';

/** RGBA with white at 1. Rows are `TILE_SIZE` apart, and what lies beyond the picture is zero. */
export interface Tile {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

const LIGHT_OF_WORD = Float32Array.from({ length: 65536 }, (_, word) => srgbToLinear(word / 65535));

/** Linear light with sRGB's primaries, or with `isRaw` the stored values. */
export async function readTile(pyramid: Pyramid, place: TilePlace, isRaw: boolean): Promise<Tile> {
  const part = cut(pyramid[Math.min(place.level, pyramid.length - 1)] ?? pyramid[0], place);
  const needsProfile = !isRaw && part.iccProfile && !part.isLinear && part.bytes.length > 0;
  const raster = needsProfile ? await toSrgb(part) : isRaw ? part : inRec709(part);
  const { width, height, channels, sampleType } = raster;
  const samples = samplesOf(raster);
  const { white } = SAMPLE_TYPES[sampleType];
  const toValue = (sample: number): number => {
    if (isRaw || raster.isLinear) return sample / white;
    return white === 1 ? srgbToLinear(sample) : (LIGHT_OF_WORD[sample * (65535 / white)] ?? 0);
  };
  const step = channels < 3 ? 0 : 1;
  const isOpaque = !hasAlpha(raster);
  const values = new Float32Array(TILE_SIZE * TILE_SIZE * 4);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = y * TILE_SIZE * 4; x < width; x++, to += 4, from += channels) {
      for (let channel = 0; channel < 3; channel++)
        values[to + channel] = toValue(samples[from + channel * step] ?? 0);
      values[to + 3] = isOpaque ? 1 : (samples[from + channels - 1] ?? 0) / white;
    }
  }
  return { width, height, values };
}

function cut(raster: Raster, { column, row }: TilePlace): Raster {
  const [left, top] = [column * TILE_SIZE, row * TILE_SIZE];
  const width = Math.max(Math.min(raster.width - left, TILE_SIZE), 0);
  const height = Math.max(Math.min(raster.height - top, TILE_SIZE), 0);
  const pixelBytes = (raster.channels * SAMPLE_TYPES[raster.sampleType].bits) / 8;
  const rowBytes = width * pixelBytes;
  const bytes = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    const start = ((top + y) * raster.width + left) * pixelBytes;
    bytes.set(raster.bytes.subarray(start, start + rowBytes), y * rowBytes);
  }
  return { ...raster, width, height, bytes };
}

/** Takes the same way as a thumbnail or a texture, so that they all agree. */
async function toSrgb(raster: Raster): Promise<Raster> {
  const file = await codec.run('encode', { ...raster, format: 'png' });
  const { rgba } = await codec.run('preview', { ...file, maxSize: TILE_SIZE, content: 'color' });
  return { ...raster, channels: 4, sampleType: 'uint8', iccProfile: null, bytes: rgba };
}
