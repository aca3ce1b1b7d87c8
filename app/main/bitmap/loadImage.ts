import { withContext } from '../../shared/PlinthError';
import { diskFile } from '../files/FileSource';
import type { BaseBitmap } from './BaseBitmap';
import { decodeImage } from './decodeImage';

export async function loadImage(path: string): Promise<BaseBitmap> {
  const file = diskFile(path);
  try {
    return await decodeImage(await file.read());
  } catch (error) {
    throw withContext(`Cannot open ${file.name}`, error);
  }
}
