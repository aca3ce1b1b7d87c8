import { Filename } from '../../../shared/data/Filename';
import type { ImageSource } from '../../../shared/scene/Texture';
import { diskFile } from '../../files/FileSource';
import { checkLink } from '../../files/disk/networkHosts';

/** The bytes of a linked or embedded image. Rejects with the cause alone; the caller names the file. */
export async function readImageSource(image: ImageSource): Promise<Uint8Array> {
  if (!(image instanceof Filename)) return image.bytes;
  checkLink(image.path);
  return diskFile(image.path).read();
}
