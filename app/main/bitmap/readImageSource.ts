import { Filename } from '../../shared/data/Filename';
import type { ImageSource } from '../../shared/scene/Texture';
import { diskFile } from '../files/FileSource';

/** The bytes of a linked or embedded image. Rejects with the cause alone; the caller names the file. */
export function readImageSource(image: ImageSource): Promise<Uint8Array> {
  return image instanceof Filename ? diskFile(image.path).read() : Promise.resolve(image.bytes);
}
