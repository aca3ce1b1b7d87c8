import { PlinthError } from '../../../shared/PlinthError';
import { BaseBitmap } from '../BaseBitmap';
import { copyContent } from '../BitmapContent';
import type { ColorProfile } from './ColorProfile';
import { toProfile } from './toProfile';

/** A flat copy whose values show the same colours in another profile. It keeps the depth and every alpha. */
export async function convertColorProfile(
  bitmap: BaseBitmap,
  profile: ColorProfile,
): Promise<BaseBitmap> {
  if (bitmap.getBw() === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  const content = copyContent(bitmap.getContent());
  return BaseBitmap.fromContent({ ...content, raster: await toProfile(content.raster, profile) });
}
