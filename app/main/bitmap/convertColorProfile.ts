import { PlinthError } from '../../shared/PlinthError';
import { BaseBitmap } from './BaseBitmap';
import { copyContent } from './BitmapContent';
import { inRec709 } from './chromaticities';
import { codec } from './CodecClient';
import { channelCountOf } from './colorModes';
import { ColorProfile } from './ColorProfile';
import { convertLayout, copyChannel } from './pixels/copyPixels';
import { hasAlpha, type Raster } from './Raster';

/** A flat copy whose values show the same colours in another profile. It keeps the depth and every alpha. */
export async function convertColorProfile(
  bitmap: BaseBitmap,
  profile: ColorProfile,
): Promise<BaseBitmap> {
  if (bitmap.getBw() === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  const content = copyContent(bitmap.getContent());
  return BaseBitmap.fromContent({ ...content, raster: await toProfile(content.raster, profile) });
}

/** The source itself if it is in that profile already. */
export async function toProfile(source: Raster, profile: ColorProfile): Promise<Raster> {
  const own = ColorProfile.of(source);
  if (own.equals(profile)) return inRec709(source);
  if (!own.iccProfile && !profile.iccProfile)
    return convertLayout(source, source, profile.isLinear);
  const straight = source.isPremultiplied ? convertLayout(source, source) : source;
  const colors = convertLayout(
    straight,
    { channels: own.isGrey() ? 1 : 3, sampleType: 'uint16' },
    false,
  );
  const converted = await codec.run('convertProfile', { ...colors, target: profile.iccProfile });
  const channels = channelCountOf(profile.isGrey() ?? source.channels < 3, hasAlpha(source));
  const result = convertLayout(
    converted,
    { channels, sampleType: source.sampleType },
    profile.isLinear,
  );
  if (hasAlpha(source)) copyChannel(source, source.channels - 1, result, channels - 1);
  return { ...result, iccProfile: profile.iccProfile };
}
