import { Filename } from '../../../shared/data/Filename';
import { withContext } from '../../../shared/PlinthError';
import type { ImageSource } from '../../../shared/scene/Texture';
import type { ImageFacts } from '../../bitmap/codec/codecJobs';
import { inspectImage } from '../../bitmap/read/decodeImage';
import type { FileSource } from '../../files/FileSource';

export interface CheckedImage extends ImageFacts {
  readonly name: string;
  readonly image: ImageSource;
}

/** Proves that the whole file decodes. A file on disk is linked; any other is embedded. */
export async function readImageFile(file: FileSource): Promise<CheckedImage> {
  try {
    const bytes = await file.read();
    const facts = await inspectImage(bytes);
    // The copy lets go of the message that the bytes came in.
    return {
      image:
        file.path === null
          ? { name: file.name, bytes: new Uint8Array(bytes) }
          : new Filename(file.path),
      name: file.name,
      ...facts,
    };
  } catch (error) {
    throw withContext(`Cannot use ${file.name} as an image`, error);
  }
}
