import { lacksUvs, withBoxProjection } from '../../../shared/scene/boxProjection';
import type { Geometry } from '../../../shared/scene/Geometry';
import { MAP_SLOT_NAMES, type Surface } from '../../../shared/scene/Surface';
import type { BaseMaterial } from '../nodes/BaseMaterial';
import type { BaseObject } from '../nodes/BaseObject';

export function readsFirstUvSet(material: BaseMaterial): boolean {
  return mapsFirstUvSet(material.getSurface());
}

export function mapsFirstUvSet(surface: Surface): boolean {
  return MAP_SLOT_NAMES.some((slot) => surface[slot].image !== null && surface[slot].uvSet === 0);
}

/** The mesh as it is drawn and exported: box projected if a texture needs coordinates that it lacks. */
export function mappedGeometry(
  object: BaseObject,
  givenMaterials?: readonly (BaseMaterial | null)[],
): Geometry | null {
  const geometry = object.getDeformedGeometry();
  if (!geometry?.primitives.some(lacksUvs)) return geometry;
  const materials = givenMaterials ?? object.getPartMaterials();
  const isNeeded = geometry.primitives.some((primitive, part) => {
    const material = materials[part];
    return material && lacksUvs(primitive) && readsFirstUvSet(material);
  });
  return isNeeded ? withBoxProjection(geometry) : geometry;
}
