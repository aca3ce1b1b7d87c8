import { PlinthError } from '../../shared/PlinthError';
import type { BaseBitmap } from './BaseBitmap';
import { codec } from './CodecClient';

/** The bitmap as it is now, as the bytes of a PNG file, such as an embedded image holds. */
export async function encodePng(bitmap: BaseBitmap): Promise<Uint8Array> {
  const raster = bitmap.getRaster();
  if (raster.width === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  const { bytes } = await codec.run('encode', {
    ...raster,
    bytes: new Uint8Array(raster.bytes),
    format: 'png',
  });
  return new Uint8Array(bytes);
}
