import { linearToSrgb } from '../../../shared/data/color';
import type { PictureFacts } from '../../../shared/protocol/pictureMessages';
import { type Raster, SAMPLE_TYPES, samplesOf } from '../../bitmap/pixels/Raster';
import type { SlicedWork } from '../../files/pacing/slicedWork';

const CHANNELS = { 1: 'Y', 2: 'YA', 3: 'RGB', 4: 'RGBA' } as const;
const LAYOUTS = { 1: 'Grey', 2: 'Grey and alpha', 3: 'RGB', 4: 'RGBA' } as const;
const MOST_COUNTED = 2 ** 18;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

let lastId = 0;

export function* describePicture(raster: Raster): SlicedWork<PictureFacts> {
  const { width, height, channels, sampleType, bitsPerChannel } = raster;
  const depth = `${bitsPerChannel}-bit${sampleType === 'float32' ? ' float' : ''}`;
  const space = raster.isLinear ? 'linear' : raster.iccProfile ? 'ICC profile' : 'sRGB';
  const histogram: number[][] = [];
  for (const channel of channels < 3 ? [0] : [0, 1, 2]) {
    histogram.push(histogramOf(raster, channel));
    yield (channel + 1) / channels;
  }
  return {
    id: ++lastId,
    width,
    height,
    description: `${LAYOUTS[channels]}, ${depth}, ${space}`,
    channels: CHANNELS[channels],
    histogram,
  };
}

/** Null outside the picture. */
export function storedValues(raster: Raster, x: number, y: number): number[] | null {
  const { width, height, channels } = raster;
  if (x < 0 || y < 0 || x >= width || y >= height) return null;
  const at = (y * width + x) * channels;
  return [...samplesOf(raster).subarray(at, at + channels)];
}

function histogramOf(raster: Raster, channel: number): number[] {
  const bins = new Array<number>(256).fill(0);
  const samples = samplesOf(raster);
  const { white } = SAMPLE_TYPES[raster.sampleType];
  const pixels = raster.width * raster.height;
  for (let count = 0; count < Math.min(pixels, MOST_COUNTED); count++) {
    // An even stride would fall into step with the columns of a large image.
    const pixel = pixels > MOST_COUNTED ? Math.floor(((count * GOLDEN_RATIO) % 1) * pixels) : count;
    const stored = (samples[pixel * raster.channels + channel] ?? 0) / white;
    const value = stored > 0 ? Math.min(stored, 1) : 0;
    const bin = Math.round((raster.isLinear ? linearToSrgb(value) : value) * 255);
    bins[bin] = (bins[bin] ?? 0) + 1;
  }
  return bins;
}
