import type { Document, Texture } from '@gltf-transform/core';
import { Filename } from '../../../shared/data/Filename';
import { messageOf } from '../../../shared/PlinthError';
import { MAP_SLOT_NAMES, MAP_SLOTS } from '../../../shared/scene/Surface';
import { imageName, type ImageSource } from '../../../shared/scene/Texture';
import { sniffImageFormat } from '../../bitmap/imageFormats';
import { packChannels, readFullPixels } from '../../bitmap/packChannels';
import { readImageSource } from '../../bitmap/readImageSource';
import { type PortableImage, toPortableImage } from '../../bitmap/toPortableImage';
import { SideFileNames } from './SideFileNames';
import type { MaterialSnapshot } from './snapshotScene';

/** Undefined for an empty slot, and for an image that could not be read. */
export type FindImage = (image: ImageSource | null) => Texture | undefined;

/** Adds each image that the materials use, once, as PNG or JPEG. */
export async function writeImages(
  document: Document,
  materials: readonly MaterialSnapshot[],
  modelPath: string,
  warnings: Set<string>,
): Promise<FindImage> {
  const keyOf = (image: ImageSource): string | Uint8Array =>
    image instanceof Filename ? image.path : image.bytes;
  const images = materials.flatMap(({ surface }) =>
    MAP_SLOT_NAMES.flatMap((slot) => surface[slot].image ?? []),
  );
  const colorImages = new Set(
    materials.flatMap(({ surface }) =>
      MAP_SLOT_NAMES.flatMap(
        (slot) => (MAP_SLOTS[slot] === 'color' && surface[slot].image) || [],
      ).map(keyOf),
    ),
  );
  const names = new SideFileNames(
    modelPath,
    images.filter((image) => image instanceof Filename),
  );
  const written = new Map<string | Uint8Array, Texture>();
  for (const [key, image] of new Map(images.map((each) => [keyOf(each), each]))) {
    const name = imageName(image);
    try {
      const original = await readImageSource(image);
      const { bytes, mimeType } = await (colorImages.has(key) ? toPortableImage : toPortableData)(
        original,
      );
      const stem = new Filename(name).getStem();
      const copyOf =
        image instanceof Filename && Buffer.compare(bytes, original) === 0 ? image : null;
      const file = names.take(stem, mimeType === 'image/png' ? 'png' : 'jpg', copyOf);
      written.set(
        key,
        document
          .createTexture(stem)
          .setImage(bytes)
          .setMimeType(mimeType)
          .setURI(encodeURIComponent(file)),
      );
    } catch (error) {
      warnings.add(`The image ${name} was left out: ${messageOf(error)}`);
    }
  }
  return (image) => (image ? written.get(keyOf(image)) : undefined);
}

/** A data map, such as an EXR of normals, keeps its values: no profile or sRGB curve is applied. */
async function toPortableData(original: Uint8Array): Promise<PortableImage> {
  const format = sniffImageFormat(original);
  if (format === 'png' || format === 'jpeg') {
    const portable = await toPortableImage(original);
    if (portable.bytes === original) return portable;
  }
  const pixels = await readFullPixels(original, 'data');
  const bytes = await packChannels([0, 1, 2, 3].map((channel) => ({ pixels, channel })));
  return { bytes, mimeType: 'image/png' };
}
