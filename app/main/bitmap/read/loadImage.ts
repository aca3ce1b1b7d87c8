import path from 'node:path';
import { withContext } from '../../../shared/PlinthError';
import { trustHostOf } from '../../files/disk/networkHosts';
import { BaseBitmap } from '../BaseBitmap';
import { codec } from '../codecClient/CodecClient';

export async function loadImage(filePath: string): Promise<BaseBitmap> {
  trustHostOf(filePath);
  const absolute = path.resolve(filePath);
  try {
    return BaseBitmap.fromRaster(await codec.run('decodeFile', { path: absolute }));
  } catch (error) {
    throw withContext(`Cannot open ${path.basename(absolute)}`, error);
  }
}
