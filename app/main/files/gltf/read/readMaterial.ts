import { Vector } from '../../../../shared/data/Vector';
import { AlphaMode, type Surface } from '../../../../shared/scene/Surface';
import {
  type Texture,
  TextureFilter,
  TextureMinFilter,
  textureType,
  TextureWrap,
} from '../../../../shared/scene/Texture';
import { MATERIAL } from '../../../builtins/material';
import { BaseMaterial } from '../../../scene/nodes/BaseMaterial';
import { Mmaterial } from '../../../scene/types/nodeIds';
import { convertSpecularGlossiness, MIRROR_IOR } from './convertSpecularGlossiness';
import { itemAt } from '../../models/damaged';
import { MIN_FILTER_CODES, NEAREST_CODE, UV_SETS, WRAP_CODES } from '../gltfCodes';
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
  const { KHR_materials_clearcoat: coat, KHR_materials_iridescence: film } = extensions;
  const { KHR_materials_specular: specular, KHR_materials_volume: volume } = extensions;
  const { KHR_materials_anisotropy: anisotropy } = extensions;
  const older = extensions.KHR_materials_pbrSpecularGlossiness;
  // Beside specular-glossiness, the file's metallic-roughness is only a fallback.
  const pbr: GltfMaterial['pbrMetallicRoughness'] = older
    ? {
        baseColorFactor: older.diffuseFactor,
        baseColorTexture: older.diffuseTexture,
        metallicFactor: 0,
        roughnessFactor: 1,
      }
    : definition.pbrMetallicRoughness;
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
    // In glTF an index of 0 stands for an infinite one.
    ior: extensions.KHR_materials_ior.ior || MIRROR_IOR,
    thickness: volume.thicknessFactor,
    thicknessMap: await map(volume.thicknessTexture),
    attenuationDistance: volume.attenuationDistance,
    attenuationColor: Vector.fromArray(volume.attenuationColor),
    dispersion: extensions.KHR_materials_dispersion.dispersion,
    specular: specular.specularFactor,
    specularMap: await map(specular.specularTexture),
    specularColor: Vector.fromArray(specular.specularColorFactor),
    specularColorMap: await map(specular.specularColorTexture),
    clearcoat: coat.clearcoatFactor,
    clearcoatMap: await map(coat.clearcoatTexture),
    clearcoatRoughness: coat.clearcoatRoughnessFactor,
    clearcoatRoughnessMap: await map(coat.clearcoatRoughnessTexture),
    clearcoatNormalMap: await map(coat.clearcoatNormalTexture),
    clearcoatNormalStrength: coat.clearcoatNormalTexture?.scale ?? 1,
    iridescence: film.iridescenceFactor,
    iridescenceMap: await map(film.iridescenceTexture),
    iridescenceIor: film.iridescenceIor,
    iridescenceThicknessMin: film.iridescenceThicknessMinimum,
    iridescenceThicknessMax: film.iridescenceThicknessMaximum,
    iridescenceThicknessMap: await map(film.iridescenceThicknessTexture),
    anisotropy: anisotropy.anisotropyStrength,
    anisotropyRotation: anisotropy.anisotropyRotation,
    anisotropyMap: await map(anisotropy.anisotropyTexture),
    opacity: pbr.baseColorFactor[3] ?? 1,
    alphaMode: AlphaMode[definition.alphaMode],
    alphaCutoff: definition.alphaCutoff,
    doubleSided: definition.doubleSided,
    unlit: extensions.KHR_materials_unlit !== undefined,
    ...(older &&
      (await convertSpecularGlossiness(
        Vector.fromArray(older.specularFactor),
        older.glossinessFactor,
        await map(older.specularGlossinessTexture),
        warnings,
      ))),
  };
  const material = BaseMaterial.alloc(Mmaterial);
  if (definition.name) material.setName(definition.name);
  material.setAll(MATERIAL, surface);
  return material;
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
  const { wrapS, wrapT, magFilter, minFilter } =
    sampler === undefined ? {} : itemAt(gltf.samplers, sampler);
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
      minFilter: minFilterOf(minFilter),
      uvSet: texCoord,
      keepsFormat: source === undefined,
    }
  );
}

function minFilterOf(code: number | undefined): Texture['minFilter'] {
  return (
    Object.values(TextureMinFilter).find((filter) => MIN_FILTER_CODES[filter] === code) ??
    TextureMinFilter.AUTOMATIC
  );
}

function wrapOf(code: number | undefined): Texture['wrapU'] {
  return Object.values(TextureWrap).find((wrap) => WRAP_CODES[wrap] === code) ?? TextureWrap.REPEAT;
}
