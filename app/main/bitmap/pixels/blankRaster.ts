import { PlinthError } from '../../../shared/PlinthError';
import type { PixelLayout } from '../color/colorModes';
import { checkPixelLimit } from './pixelLimit';
import { type Raster, SAMPLE_TYPES } from './Raster';

/** Black, and transparent where there is alpha. Float RGB is linear light. */
export function blankRaster(width: number, height: number, layout: PixelLayout): Raster {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new PlinthError('invalid-argument', `A bitmap cannot be ${width} x ${height} pixels`);
  checkPixelLimit(width, height);
  const { channels, sampleType } = layout;
  const { bits } = SAMPLE_TYPES[sampleType];
  return {
    width,
    height,
    channels,
    sampleType,
    bitsPerChannel: bits,
    isLinear: sampleType === 'float32' && channels >= 3,
    iccProfile: null,
    bytes: allocate(width * height * channels * (bits / 8)),
  };
}

function allocate(length: number): Uint8Array {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new PlinthError('limit', `There is no memory for a bitmap of ${length} bytes`, { cause });
  }
}
