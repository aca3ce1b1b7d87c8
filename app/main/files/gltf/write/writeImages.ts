import type { Document, Extension, Texture } from '@gltf-transform/core';
import { EXTTextureAVIF, EXTTextureWebP } from '@gltf-transform/extensions';
import { Filename } from '../../../../shared/data/Filename';
import { messageOf } from '../../../../shared/PlinthError';
import { MAP_SLOT_NAMES, MAP_SLOTS } from '../../../../shared/scene/Surface';
import { imageName, type ImageSource } from '../../../../shared/scene/Texture';
import { sniffImageFormat } from '../../../bitmap/imageFormats';
import { readImageSource } from '../../../bitmap/read/readImageSource';
import { toPortableImage } from '../../../bitmap/write/toPortableImage';
import { SideFileNames } from './SideFileNames';
import type { MaterialSnapshot } from '../../models/snapshotScene';

/** Undefined for an empty slot, and for an image that could not be read. */
export type FindImage = (image: ImageSource | null) => Texture | undefined;

const EXTENSIONS = { webp: EXTTextureWebP, avif: EXTTextureAVIF };

/** Adds each image that the materials use, once: as PNG or JPEG, or as the WebP or AVIF that a glTF file gave. */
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
  const keptImages = new Set(
    materials.flatMap(({ surface }) =>
      MAP_SLOT_NAMES.flatMap(
        (slot) => (surface[slot].keepsFormat && surface[slot].image) || [],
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
      const format = sniffImageFormat(original);
      const isKept = keptImages.has(key) && (format === 'webp' || format === 'avif');
      if (isKept) document.createExtension<Extension>(EXTENSIONS[format]).setRequired(true);
      const { bytes, mimeType } = isKept
        ? { bytes: original, mimeType: `image/${format}` }
        : await toPortableImage(original, colorImages.has(key) ? 'color' : 'data');
      const stem = new Filename(name).getStem();
      const copyOf =
        image instanceof Filename && Buffer.compare(bytes, original) === 0 ? image : null;
      const file = names.take(stem, mimeType.replace('image/', '').replace('jpeg', 'jpg'), copyOf);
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
