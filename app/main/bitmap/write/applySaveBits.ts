import { runInSlices } from '../../files/pacing/slicedWork';
import { SAVEBIT } from '../bitmapIds';
import { channelCountOf, colorModeOf } from '../color/colorModes';
import { ColorProfile } from '../color/ColorProfile';
import { toProfile } from '../color/toProfile';
import { convertLines } from '../pixels/copyPixels';
import { hasAlpha, type Raster, type SampleType } from '../pixels/Raster';

/** The raster with the channels and depth that the bits ask for. */
export async function applySaveBits(source: Raster, bits: number): Promise<Raster> {
  const has = (bit: number): boolean => SAVEBIT.has(bits, bit);
  const whole: SampleType = has(SAVEBIT.USE16BITCHANNELS) ? 'uint16' : 'uint8';
  const sampleType = has(SAVEBIT.USE32BITCHANNELS) ? 'float32' : whole;
  const wasGrey = source.channels < 3;
  const isGrey = wasGrey || has(SAVEBIT.GREYSCALE);
  const channels = channelCountOf(isGrey, hasAlpha(source) && has(SAVEBIT.ALPHA));
  if (colorModeOf({ channels, sampleType }) === colorModeOf(source)) return source;
  // An RGB profile cannot describe grey, and files of floats hold no profile.
  const losesProfile = source.iccProfile && (isGrey !== wasGrey || sampleType === 'float32');
  const raster = losesProfile ? await toProfile(source, ColorProfile.getDefaultSRGB()) : source;
  return runInSlices(convertLines(raster, { channels, sampleType }));
}
