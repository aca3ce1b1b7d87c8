import { PlinthError } from '../../shared/PlinthError';
import { runInSlices } from '../files/pacing/slicedWork';
import { BaseBitmap } from './BaseBitmap';
import { shareRaster } from './BitmapContent';
import type { ColorMode } from './color/colorModes';

/** A flat copy of another size or mode, as `scaleBicubic` would fill it, made while the editor goes on answering. */
export async function scaleImage(
  bitmap: BaseBitmap,
  width: number,
  height: number,
  depth: number | ColorMode = bitmap.getColorMode(),
): Promise<BaseBitmap> {
  if (bitmap.getBw() === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  const source = BaseBitmap.fromRaster(shareRaster(bitmap.getRaster()));
  const target = new BaseBitmap().init(width, height, depth);
  await runInSlices(source.scale(target, 'cubic'));
  return target;
}
