import type { Accessor } from '@gltf-transform/core';
import { Matrix } from '../../../../shared/data/Matrix';
import type { Influences } from '../../../builtins/skinBinding';
import { addSkinTag } from '../../../builtins/skinTag';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import { damaged, itemAt } from '../../models/damaged';
import { toFloats } from './decodeAccessors';
import { addExtras } from '../extras';
import type { Gltf } from './gltfSchema';
import { withFiniteNumbers } from '../../models/withFiniteNumbers';

/** The JOINTS_n and WEIGHTS_n of a primitive, with each vertex's weights scaled to add up to 1. */
export function readInfluences(
  read: (semantic: string) => Float32Array | undefined,
): Influences | null {
  const sets: Influences[] = [];
  for (;;) {
    const [joints, weights] = [read(`JOINTS_${sets.length}`), read(`WEIGHTS_${sets.length}`)];
    if (!joints || !weights) break;
    sets.push({ joints, weights });
  }
  if (!sets[0]) return null;
  const perVertex = sets.length * 4;
  const joints = new Float32Array(sets[0].joints.length * sets.length);
  const weights = new Float32Array(joints.length);
  for (const [index, set] of sets.entries()) {
    for (let from = 0; from < set.joints.length; from++) {
      const at = (from >> 2) * perVertex + index * 4 + (from & 3);
      const weight = set.weights[from] ?? 0;
      if (weight <= 0) continue;
      joints[at] = set.joints[from] ?? 0;
      weights[at] = weight;
    }
  }
  for (let start = 0; start < weights.length; start += perVertex) {
    let sum = 0;
    for (let at = start; at < start + perVertex; at++) sum += weights[at] ?? 0;
    if (sum === 0) weights[start] = 1;
    else for (let at = start; at < start + perVertex; at++) weights[at] = (weights[at] ?? 0) / sum;
  }
  return { joints, weights };
}

/** Returns what binds a Mesh to the skin. Call it once the joints are in their tree. */
export function readSkin(
  skin: Gltf['skins'][number],
  objects: ReadonlyMap<number, BaseObject>,
  accessors: readonly Accessor[],
  warnings: Set<string>,
): (mesh: BaseObject, parts: readonly (Influences | null)[]) => void {
  const joints = skin.joints.flatMap((index) => objects.get(index) ?? []);
  const slots = new Map(joints.map((joint, slot) => [joint, slot]));
  const parents = joints.map((joint) => {
    let above = joint.getUp();
    while (above && !slots.has(above)) above = above.getUp();
    return (above && slots.get(above)) ?? -1;
  });

  const inverseBinds = Float32Array.from(joints.flatMap(() => Matrix.IDENTITY.elements));
  if (skin.inverseBindMatrices !== undefined) {
    const accessor = itemAt(accessors, skin.inverseBindMatrices);
    if (accessor.getType() !== 'MAT4' || accessor.getCount() < joints.length)
      throw damaged('it does not have an inverse bind matrix for each joint');
    const columns = withFiniteNumbers(toFloats(accessor, 16), warnings);
    for (let column = 0; column < joints.length * 4; column++)
      inverseBinds.set(columns.subarray(column * 4, column * 4 + 3), column * 3);
  }

  return (mesh, parts) => {
    if (parts.some((part) => part?.joints.some((joint) => joint < 0 || joint >= joints.length)))
      throw damaged(`a vertex of "${mesh.getName()}" follows a joint that it does not have`);
    const tag = addSkinTag(mesh, { parents, inverseBinds, parts }, joints);
    if (skin.name) tag.setName(skin.name);
    addExtras(tag, skin.extras);
  };
}
