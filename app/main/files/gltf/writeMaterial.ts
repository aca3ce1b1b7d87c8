import type { Document, Material, Texture as Image, TextureInfo } from '@gltf-transform/core';
import {
  KHRMaterialsEmissiveStrength,
  KHRMaterialsIOR,
  KHRMaterialsSheen,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { clamp } from '../../../shared/clamp';
import { Vector } from '../../../shared/data/Vector';
import type { MapSlot } from '../../../shared/scene/Surface';
import { type Texture, TextureFilter } from '../../../shared/scene/Texture';
import { clampColor } from './clampColor';
import { NEAREST_CODE, WRAP_CODES } from './gltfCodes';
import type { MaterialSnapshot } from './snapshotScene';
import type { FindImage } from './writeImages';

export interface WrittenMaterial {
  readonly material: Material;
  /** Those that its textures read. */
  readonly uvSets: ReadonlySet<number>;
}

/** In the order of AlphaMode. */
const ALPHA_MODES = ['OPAQUE', 'MASK', 'BLEND'] as const;
const DEFAULT_IOR = 1.5;

export function writeMaterial(
  document: Document,
  { name, surface }: MaterialSnapshot,
  findImage: FindImage,
  warnings: Set<string>,
): WrittenMaterial {
  const uvSets = new Set<number>();
  const has = (slot: MapSlot): boolean => findImage(surface[slot].image) !== undefined;
  const map = (slot: MapSlot, attach: (image: Image) => TextureInfo | null): void => {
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

  const hasSheen =
    !surface.sheenColor.equals(Vector.ZERO) ||
    surface.sheenRoughness > 0 ||
    has('sheenColorMap') ||
    has('sheenRoughnessMap');
  const hasTransmission = surface.transmission > 0 || has('transmissionMap');
  const hasIor = surface.ior !== DEFAULT_IOR;
  const hasStrength = surface.emissionStrength !== 1;
  if (surface.unlit) {
    material.setExtension(
      'KHR_materials_unlit',
      document.createExtension(KHRMaterialsUnlit).createUnlit(),
    );
    if (hasSheen || hasTransmission || hasIor || hasStrength)
      warnings.add(
        `The unlit material "${name}" keeps no sheen, transmission, refraction index or emission strength.`,
      );
    return { material, uvSets };
  }

  if (hasSheen) {
    const sheen = document
      .createExtension(KHRMaterialsSheen)
      .createSheen()
      .setSheenColorFactor(clampColor(surface.sheenColor))
      .setSheenRoughnessFactor(clamp(surface.sheenRoughness));
    map('sheenColorMap', (image) => sheen.setSheenColorTexture(image).getSheenColorTextureInfo());
    map('sheenRoughnessMap', (image) =>
      sheen.setSheenRoughnessTexture(image).getSheenRoughnessTextureInfo(),
    );
    material.setExtension(sheen.extensionName, sheen);
  }
  if (hasTransmission) {
    const glass = document.createExtension(KHRMaterialsTransmission).createTransmission();
    glass.setTransmissionFactor(clamp(surface.transmission));
    map('transmissionMap', (image) =>
      glass.setTransmissionTexture(image).getTransmissionTextureInfo(),
    );
    material.setExtension(glass.extensionName, glass);
  }
  if (hasIor) {
    const ior = document.createExtension(KHRMaterialsIOR).createIOR();
    material.setExtension(ior.extensionName, ior.setIOR(Math.max(surface.ior, 1)));
  }
  if (hasStrength) {
    const strength = document
      .createExtension(KHRMaterialsEmissiveStrength)
      .createEmissiveStrength();
    strength.setEmissiveStrength(Math.max(surface.emissionStrength, 0));
    material.setExtension(strength.extensionName, strength);
  }
  return { material, uvSets };
}

function placeTexture(document: Document, info: TextureInfo, texture: Texture): void {
  const { offsetU, offsetV, tilesU, tilesV, rotation } = texture;
  info
    .setTexCoord(texture.uvSet)
    .setWrapS(WRAP_CODES[texture.wrapU])
    .setWrapT(WRAP_CODES[texture.wrapV]);
  if (texture.filter === TextureFilter.NEAREST)
    info.setMagFilter(NEAREST_CODE).setMinFilter(NEAREST_CODE);
  if (offsetU === 0 && offsetV === 0 && tilesU === 1 && tilesV === 1 && rotation === 0) return;
  const transform = document
    .createExtension(KHRTextureTransform)
    .createTransform()
    .setOffset([offsetU, offsetV])
    .setScale([tilesU, tilesV])
    .setRotation(rotation);
  info.setExtension(transform.extensionName, transform);
}
