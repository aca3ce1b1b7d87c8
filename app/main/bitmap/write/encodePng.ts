import { PlinthError } from '../../../shared/PlinthError';
import type { BaseBitmap } from '../BaseBitmap';
import { shareRaster } from '../BitmapContent';
import { codec } from '../codecClient/CodecClient';

/** The bitmap as it is now, as the bytes of a PNG file, such as an embedded image holds. */
export async function encodePng(bitmap: BaseBitmap): Promise<Uint8Array> {
  const raster = bitmap.getRaster();
  if (raster.width === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  return (await codec.run('encode', { ...shareRaster(raster), format: 'png' })).bytes;
}
