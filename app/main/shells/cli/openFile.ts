import { Filename } from '../../../shared/data/Filename';
import { codeOf, PlinthError, withContext } from '../../../shared/PlinthError';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { decodeImage, listImageLayers } from '../../bitmap/read/decodeImage';
import { IMAGE_EXTENSIONS, looksLikeImage, sniffImageFormat } from '../../bitmap/imageFormats';
import { diskFile } from '../../files/FileSource';
import { type LoadedScene, sceneExtensions } from '../../files/sceneFormats';
import { loadScene } from './sceneFiles';

export type OpenedFile =
  | {
      readonly kind: 'image';
      readonly bitmap: BaseBitmap;
      readonly bytes: Uint8Array;
      readonly layerCount: number;
    }
  | ({ readonly kind: 'scene' } & LoadedScene);

/** A scene or an image, told by content. */
export async function openFile(filePath: string): Promise<OpenedFile> {
  const source = diskFile(filePath);
  // loadScene looks inside a folder, and explains any other failure to read.
  const bytes = await source.read().catch(() => null);
  if (!bytes) return { kind: 'scene', ...(await loadScene(source)) };
  const suffix = new Filename(source.name).getSuffix();
  const context = `Cannot open ${source.name}`;
  if (looksLikeImage(bytes) || IMAGE_EXTENSIONS.includes(suffix)) {
    const bitmap = await decodeImage(bytes).catch((error: unknown) => {
      throw withContext(context, error);
    });
    return { kind: 'image', bitmap, bytes, layerCount: await countLayers(bytes) };
  }
  try {
    return {
      kind: 'scene',
      ...(await loadScene({ ...source, read: () => Promise.resolve(bytes) })),
    };
  } catch (error) {
    const sceneEndings = sceneExtensions('read');
    if (codeOf(error) !== 'wrong-format' || sceneEndings.includes(suffix)) throw error;
    throw new PlinthError(
      'wrong-format',
      `${context}: it is not a kind of scene (.${sceneEndings.join(', .')}) or image (.${IMAGE_EXTENSIONS.join(', .')}) that Plinth reads`,
    );
  }
}

/** Folders do not count, but a part of an OpenEXR file counts once whatever it holds. */
async function countLayers(bytes: Uint8Array): Promise<number> {
  const isExr = sniffImageFormat(bytes) === 'exr';
  const layers = await listImageLayers(bytes);
  return Math.max(
    layers.filter(({ parent, isFolder }) => (isExr ? parent === null : !isFolder)).length,
    1,
  );
}
