import { clamp } from '../../../../shared/clamp';
import type { Vector } from '../../../../shared/data/Vector';
import { messageOf } from '../../../../shared/PlinthError';
import type { Surface } from '../../../../shared/scene/Surface';
import {
  type EmbeddedImage,
  imageName,
  type ImageSource,
  type Texture,
} from '../../../../shared/scene/Texture';
import { Filename } from '../../../../shared/data/Filename';
import { packChannels, readFullPixels } from '../../../bitmap/maps/packChannels';
import { readImageSource } from '../../../bitmap/read/readImageSource';

/** At this index a surface reflects nearly all light, so that the specular colour alone sets how much. */
export const MIRROR_IOR = 1000;
const ALPHA = 3;

/** By source and glossiness, so that materials that shared an image still do. */
const roughnessImages = new WeakMap<ImageSource, Map<number, EmbeddedImage | null>>();

/** The same look as a non-metal with a specular colour. `map` has that colour, and glossiness in its alpha. */
export async function convertSpecularGlossiness(
  specularColor: Vector,
  glossinessFactor: number,
  map: Texture,
  warnings: Set<string>,
): Promise<Partial<Surface>> {
  const glossiness = clamp(glossinessFactor);
  const surface = {
    ior: MIRROR_IOR,
    specularColor,
    specularColorMap: map,
    roughness: 1 - glossiness,
  };
  if (!map.image) return surface;
  const made = roughnessImages.get(map.image) ?? new Map<number, EmbeddedImage | null>();
  roughnessImages.set(map.image, made);
  try {
    if (!made.has(glossiness)) made.set(glossiness, await roughnessImage(map.image, glossiness));
  } catch (error) {
    warnings.add(`The glossiness in ${imageName(map.image)} was left out: ${messageOf(error)}`);
  }
  const image = made.get(glossiness);
  return image
    ? { ...surface, roughness: 1, metallicRoughnessMap: { ...map, image, keepsFormat: false } }
    : surface;
}

/** Null if the image has no alpha to vary the glossiness. */
async function roughnessImage(
  source: ImageSource,
  glossiness: number,
): Promise<EmbeddedImage | null> {
  const pixels = await readFullPixels(await readImageSource(source), 'data');
  const rgba = new Uint8Array(pixels.rgba.length);
  let isOpaque = true;
  for (let at = ALPHA; at < rgba.length; at += 4) {
    const alpha = pixels.rgba[at] ?? 255;
    isOpaque &&= alpha === 255;
    rgba[at] = Math.round(255 - alpha * glossiness);
  }
  if (isOpaque) return null;
  const green = { pixels: { ...pixels, rgba }, channel: ALPHA };
  return {
    name: `${new Filename(imageName(source)).getStem()}_metal_rough.png`,
    bytes: await packChannels([null, green, null], new AbortController().signal),
  };
}
