import type { Geometry } from '../../../shared/scene/Geometry';
import { addMaterialTag } from '../../builtins/materialTag';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Opolygon } from '../../scene/types/nodeIds';

/** `materials` has one entry for each primitive. */
export function createMesh(
  name: string,
  geometry: Geometry,
  materials: readonly (BaseMaterial | undefined)[] = [],
): BaseObject {
  const object = BaseObject.alloc(Opolygon);
  if (name) object.setName(name);
  object.set(MESH_GEOMETRY, geometry);
  const isUniform = materials.every((material) => material === materials[0]);
  for (const [part, material] of (isUniform ? materials.slice(0, 1) : materials).entries())
    if (material) addMaterialTag(object, material, isUniform ? null : part);
  return object;
}
