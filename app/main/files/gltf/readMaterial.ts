import { Vector } from '../../../shared/data/Vector';
import { AlphaMode, type Surface } from '../../../shared/scene/Surface';
import {
  type Texture,
  TextureFilter,
  textureType,
  TextureWrap,
} from '../../../shared/scene/Texture';
import { MATERIAL } from '../../builtins/material';
import { BaseMaterial } from '../../scene/BaseMaterial';
import { Mmaterial } from '../../scene/nodeIds';
import { itemAt } from './damaged';
import { NEAREST_CODE, UV_SETS, WRAP_CODES } from './gltfCodes';
import type { Gltf } from './gltfSchema';
import type { ImageReader } from './ImageReader';
import type { GltfMaterial, GltfTextureInfo } from './materialSchema';

export async function readMaterial(
  definition: GltfMaterial,
  gltf: Gltf,
  images: ImageReader,
  warnings: Set<string>,
): Promise<BaseMaterial> {
  const map = async (info: GltfTextureInfo | undefined): Promise<Texture> =>
    (info && (await readTexture(info, gltf, images, warnings))) ?? textureType.getDefault();
  const { extensions, normalTexture, occlusionTexture } = definition;
  const { KHR_materials_sheen: sheen, KHR_materials_transmission: transmission } = extensions;
  const pbr = metallicRoughnessOf(definition);
  const surface: Surface = {
    baseColor: Vector.fromArray(pbr.baseColorFactor),
    baseColorMap: await map(pbr.baseColorTexture),
    metallic: pbr.metallicFactor,
    roughness: pbr.roughnessFactor,
    metallicRoughnessMap: await map(pbr.metallicRoughnessTexture),
    normalMap: await map(normalTexture),
    normalStrength: normalTexture?.scale ?? 1,
    occlusionMap: await map(occlusionTexture),
    occlusionStrength: occlusionTexture?.strength ?? 1,
    emission: Vector.fromArray(definition.emissiveFactor),
    emissionMap: await map(definition.emissiveTexture),
    emissionStrength: extensions.KHR_materials_emissive_strength.emissiveStrength,
    sheenColor: Vector.fromArray(sheen.sheenColorFactor),
    sheenColorMap: await map(sheen.sheenColorTexture),
    sheenRoughness: sheen.sheenRoughnessFactor,
    sheenRoughnessMap: await map(sheen.sheenRoughnessTexture),
    transmission: transmission.transmissionFactor,
    transmissionMap: await map(transmission.transmissionTexture),
    ior: extensions.KHR_materials_ior.ior,
    opacity: pbr.baseColorFactor[3] ?? 1,
    alphaMode: AlphaMode[definition.alphaMode],
    alphaCutoff: definition.alphaCutoff,
    doubleSided: definition.doubleSided,
    unlit: extensions.KHR_materials_unlit !== undefined,
  };
  const material = BaseMaterial.alloc(Mmaterial);
  if (definition.name) material.setName(definition.name);
  material.setAll(MATERIAL, surface);
  return material;
}

/** A specular-glossiness material with no fallback would otherwise open as bare white metal. */
function metallicRoughnessOf(definition: GltfMaterial): GltfMaterial['pbrMetallicRoughness'] {
  const older = definition.extensions.KHR_materials_pbrSpecularGlossiness;
  if (!older || definition.pbrMetallicRoughness.baseColorTexture)
    return definition.pbrMetallicRoughness;
  return {
    baseColorFactor: older.diffuseFactor,
    baseColorTexture: older.diffuseTexture,
    metallicFactor: 0,
    roughnessFactor: 1 - older.glossinessFactor,
  };
}

async function readTexture(
  info: GltfTextureInfo,
  gltf: Gltf,
  images: ImageReader,
  warnings: Set<string>,
): Promise<Texture | null> {
  const { source, sampler, extensions } = itemAt(gltf.textures, info.index);
  const imageIndex =
    source ?? extensions?.EXT_texture_webp?.source ?? extensions?.EXT_texture_avif?.source;
  if (imageIndex === undefined) {
    warnings.add('Textures with no PNG, JPEG, WebP or AVIF image were left out.');
    return null;
  }
  const {
    offset,
    scale,
    rotation,
    texCoord = info.texCoord,
  } = info.extensions.KHR_texture_transform;
  if (texCoord >= UV_SETS.length) {
    warnings.add('Textures on a UV set after the fourth were left out.');
    return null;
  }
  const image = await images.get(imageIndex);
  const { wrapS, wrapT, magFilter } = sampler === undefined ? {} : itemAt(gltf.samplers, sampler);
  return (
    image && {
      image,
      offsetU: offset[0],
      offsetV: offset[1],
      tilesU: scale[0],
      tilesV: scale[1],
      rotation,
      wrapU: wrapOf(wrapS),
      wrapV: wrapOf(wrapT),
      filter: magFilter === NEAREST_CODE ? TextureFilter.NEAREST : TextureFilter.SMOOTH,
      uvSet: texCoord,
    }
  );
}

function wrapOf(code: number | undefined): Texture['wrapU'] {
  return Object.values(TextureWrap).find((wrap) => WRAP_CODES[wrap] === code) ?? TextureWrap.REPEAT;
}
