import path from 'node:path';
import type { Document, Material, Primitive, Texture } from '@gltf-transform/core';
import type { Anisotropy, Clearcoat, MappingList } from '@gltf-transform/extensions';
import { packChannels } from '../../../bitmap/maps/packChannels';

const FLAT = { width: 1, height: 1, rgba: Uint8Array.of(128, 128, 255, 255) };

/**
 * Anisotropy and a coat's normal map need tangents, which glTF derives only from the main normal map.
 * Where a mesh has none and its material no such map, the material gets a flat one.
 */
export async function defineTangentSpaces(document: Document, modelPath: string): Promise<void> {
  let flat: Texture | undefined;
  const primitives = document
    .getRoot()
    .listMeshes()
    .flatMap((mesh) => mesh.listPrimitives());
  for (const material of document.getRoot().listMaterials()) {
    const coatNormal = material
      .getExtension<Clearcoat>('KHR_materials_clearcoat')
      ?.getClearcoatNormalTextureInfo();
    const anisotropy = material
      .getExtension<Anisotropy>('KHR_materials_anisotropy')
      ?.getAnisotropyStrength();
    if (material.getNormalTexture() || !(coatNormal ?? anisotropy)) continue;
    const uvSet = coatNormal?.getTexCoord() ?? 0;
    const users = primitives.filter((primitive) => mayShow(primitive, material));
    if (users.every((user) => user.getAttribute('TANGENT'))) continue;
    if (users.some((user) => !user.getAttribute(`TEXCOORD_${uvSet}`))) continue;
    if (!flat) {
      const png = await packChannels([0, 1, 2].map((channel) => ({ pixels: FLAT, channel })));
      flat = document.createTexture('Flat normal').setImage(png).setMimeType('image/png');
      flat.setURI(encodeURIComponent(`${path.parse(modelPath).name}.flat-normal.png`));
    }
    material.setNormalTexture(flat).getNormalTextureInfo()?.setTexCoord(uvSet);
  }
}

function mayShow(primitive: Primitive, material: Material): boolean {
  const mappings = primitive.getExtension<MappingList>('KHR_materials_variants')?.listMappings();
  return [primitive, ...(mappings ?? [])].some((user) => user.getMaterial() === material);
}
