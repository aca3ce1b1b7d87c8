import type { Document, Material, TextureInfo } from '@gltf-transform/core';
import { KHRMaterialsUnlit, KHRTextureTransform } from '@gltf-transform/extensions';
import { clamp } from '../../../../shared/clamp';
import { Vector } from '../../../../shared/data/Vector';
import { DEFAULT_SURFACE, type Surface } from '../../../../shared/scene/Surface';
import { type Texture, TextureFilter } from '../../../../shared/scene/Texture';
import { clampColor } from './clampColor';
import { LINEAR_CODE, MIN_FILTER_CODES, NEAREST_CODE, WRAP_CODES } from '../gltfCodes';
import { type AttachMap, MATERIAL_EXTENSIONS } from './materialExtensions';
import type { MaterialSnapshot } from '../../models/snapshotScene';
import type { FindImage } from './writeImages';

export interface WrittenMaterial {
  readonly material: Material;
  /** Those that its textures read. */
  readonly uvSets: ReadonlySet<number>;
}

/** In the order of AlphaMode. */
const ALPHA_MODES = ['OPAQUE', 'MASK', 'BLEND'] as const;

export function writeMaterial(
  document: Document,
  { name, surface }: MaterialSnapshot,
  findImage: FindImage,
  warnings: Set<string>,
): WrittenMaterial {
  const uvSets = new Set<number>();
  const isSet = (field: keyof Surface): boolean => {
    const [value, usual] = [surface[field], DEFAULT_SURFACE[field]];
    if (value instanceof Vector) return !value.equals(usual as Vector);
    return typeof value === 'object' ? findImage(value.image) !== undefined : value !== usual;
  };
  const map: AttachMap = (slot, attach) => {
    const image = findImage(surface[slot].image);
    const info = image && attach(image);
    if (!info) return;
    placeTexture(document, info, surface[slot]);
    uvSets.add(surface[slot].uvSet);
  };

  const material = document
    .createMaterial(name)
    .setBaseColorFactor([...clampColor(surface.baseColor), clamp(surface.opacity)])
    .setMetallicFactor(clamp(surface.metallic))
    .setRoughnessFactor(clamp(surface.roughness))
    .setNormalScale(surface.normalStrength)
    .setOcclusionStrength(clamp(surface.occlusionStrength))
    .setEmissiveFactor(clampColor(surface.emission))
    .setAlphaMode(ALPHA_MODES[surface.alphaMode])
    .setAlphaCutoff(Math.max(surface.alphaCutoff, 0))
    .setDoubleSided(surface.doubleSided);
  map('baseColorMap', (image) => material.setBaseColorTexture(image).getBaseColorTextureInfo());
  map('metallicRoughnessMap', (image) =>
    material.setMetallicRoughnessTexture(image).getMetallicRoughnessTextureInfo(),
  );
  map('normalMap', (image) => material.setNormalTexture(image).getNormalTextureInfo());
  map('occlusionMap', (image) => material.setOcclusionTexture(image).getOcclusionTextureInfo());
  map('emissionMap', (image) => material.setEmissiveTexture(image).getEmissiveTextureInfo());

  const used = MATERIAL_EXTENSIONS.filter(({ fields }) => fields.some(isSet));
  if (surface.unlit) {
    material.setExtension(
      'KHR_materials_unlit',
      document.createExtension(KHRMaterialsUnlit).createUnlit(),
    );
    if (used.length > 0)
      warnings.add(
        `The unlit material "${name}" keeps no ${used.map(({ label }) => label).join(' or ')}.`,
      );
    return { material, uvSets };
  }
  for (const { write } of used) {
    const extension = write(document, surface, map);
    material.setExtension(extension.extensionName, extension);
  }
  return { material, uvSets };
}

function placeTexture(document: Document, info: TextureInfo, texture: Texture): void {
  const { offsetU, offsetV, tilesU, tilesV, rotation } = texture;
  info
    .setTexCoord(texture.uvSet)
    .setWrapS(WRAP_CODES[texture.wrapU])
    .setWrapT(WRAP_CODES[texture.wrapV])
    .setMagFilter(texture.filter === TextureFilter.NEAREST ? NEAREST_CODE : LINEAR_CODE)
    .setMinFilter(MIN_FILTER_CODES[texture.minFilter]);
  if (offsetU === 0 && offsetV === 0 && tilesU === 1 && tilesV === 1 && rotation === 0) return;
  const transform = document
    .createExtension(KHRTextureTransform)
    .createTransform()
    .setOffset([offsetU, offsetV])
    .setScale([tilesU, tilesV])
    .setRotation(rotation);
  info.setExtension(transform.extensionName, transform);
}
