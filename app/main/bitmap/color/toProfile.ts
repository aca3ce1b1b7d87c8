import { runInSlices } from '../../files/pacing/slicedWork';
import { linesInRec709 } from './chromaticities';
import { codec } from '../codecClient/CodecClient';
import { channelCountOf } from './colorModes';
import { ColorProfile } from './ColorProfile';
import { convertLines, copyChannelLines } from '../pixels/copyPixels';
import { hasAlpha, type Raster } from '../pixels/Raster';

/** The source itself if it is in that profile already. */
export async function toProfile(
  source: Raster,
  profile: ColorProfile,
  signal?: AbortSignal,
): Promise<Raster> {
  const convert = (...args: Parameters<typeof convertLines>): Promise<Raster> =>
    runInSlices(convertLines(...args), { signal });
  const own = ColorProfile.of(source);
  if (own.equals(profile)) return runInSlices(linesInRec709(source), { signal });
  if (!own.iccProfile && !profile.iccProfile) return convert(source, source, profile.isLinear);
  const straight = source.isPremultiplied ? await convert(source, source) : source;
  const colors = await convert(
    straight,
    { channels: own.isGrey() ? 1 : 3, sampleType: 'uint16' },
    false,
  );
  const converted = await codec.run(
    'convertProfile',
    { ...colors, target: profile.iccProfile },
    { signal },
  );
  const channels = channelCountOf(profile.isGrey() ?? source.channels < 3, hasAlpha(source));
  const result = await convert(
    converted,
    { channels, sampleType: source.sampleType },
    profile.isLinear,
  );
  if (hasAlpha(source))
    await runInSlices(copyChannelLines(source, source.channels - 1, result, channels - 1), {
      signal,
    });
  return { ...result, iccProfile: profile.iccProfile };
}
