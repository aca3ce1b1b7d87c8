import { isDeepStrictEqual } from 'node:util';
import { GeData } from '../../../../shared/data/GeData';
import { setOverride } from '../../../animation/takes/overrides';
import { addMaterialTag, MATERIAL_TAG } from '../../../builtins/materialTag';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import type { BaseMaterial } from '../../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import { requireParameter } from '../../../scene/parameters/parameterAccess';
import { itemAt } from '../../models/damaged';
import type { ImportedMesh } from './readMesh';

/** One tag if all parts look alike in every variant, and otherwise one a part. `takes` stand for the file's variants. */
export function addMaterialTags(
  object: BaseObject,
  mesh: ImportedMesh,
  materials: readonly BaseMaterial[],
  takes: readonly BaseList2D[],
  warnings: Set<string>,
): void {
  const parts = mesh.materials.map((usual, at) => ({ usual, variants: itemAt(mesh.variants, at) }));
  const isUniform = parts.every((part) => isDeepStrictEqual(part, parts[0]));
  for (const [at, { usual, variants }] of (isUniform ? parts.slice(0, 1) : parts).entries()) {
    if (usual === undefined && variants.size === 0) continue;
    const material = usual === undefined ? null : itemAt(materials, usual);
    const tag = addMaterialTag(object, material, isUniform ? null : at);
    for (const [variant, index] of variants) {
      const [take, link] = [takes[variant], GeData.link(itemAt(materials, index))];
      if (take) setOverride(tag, requireParameter(tag, MATERIAL_TAG.material.key), take, link);
      else warnings.add('Materials for variants that the file does not list are not assigned.');
    }
  }
}
