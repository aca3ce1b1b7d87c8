import { MORPHED } from '../../../builtins/morphTargets';
import { itemAt } from '../../models/damaged';
import { holdsExtras } from '../extras';
import { SEMANTICS } from '../gltfCodes';
import type { Gltf, GltfNode } from './gltfSchema';
import { listFurtherAttributes } from './listFurtherAttributes';

/** The places whose extras become user data, as paths without their indices. */
const KEPT_EXTRAS =
  /^(|asset|scenes|nodes|meshes|skins|materials|cameras|extensions\.KHR_lights_punctual\.lights)$/;

/** Looks at what the file holds, since its own list of extensions may be incomplete. */
export function survey(json: object): { extensions: Set<string>; lostExtras: Set<string> } {
  const [extensions, lostExtras] = [new Set<string>(), new Set<string>()];
  const pending = [{ holder: json, path: '' }];
  for (const { holder, path } of pending) {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      if (key === 'extras') {
        if (holdsExtras(value) && !KEPT_EXTRAS.test(path)) lostExtras.add(path);
        continue;
      }
      if (typeof value !== 'object' || value === null) continue;
      // Most of a large file is vectors and lists of indices.
      if (Array.isArray(value) && value.every((item) => typeof item === 'number')) continue;
      if (key === 'extensions') for (const name of Object.keys(value)) extensions.add(name);
      const below = path === '' ? key : `${path}.${key}`;
      pending.push({ holder: value, path: Array.isArray(holder) ? path : below });
    }
  }
  return { extensions, lostExtras };
}

/** The attributes that the scene's meshes lose, those that their morph targets lose, and the skins that bend them. */
export function surveyMeshes(
  gltf: Gltf,
  nodes: readonly (GltfNode | undefined)[],
): Record<'attributes' | 'morphed', Set<string>> & { usedSkins: Set<number> } {
  const [attributes, morphed, usedSkins] = [
    new Set<string>(),
    new Set<string>(),
    new Set<number>(),
  ];
  const plain = Object.values(SEMANTICS);
  const seen = new Set<number>();
  for (const node of nodes) {
    if (node?.mesh === undefined) continue;
    const use = node.mesh + gltf.meshes.length * ((node.skin ?? -1) + 1);
    const primitives = seen.has(use) ? [] : itemAt(gltf.meshes, node.mesh).primitives;
    seen.add(use);
    for (const { attributes: own, targets } of primitives) {
      const kept = new Set([...plain, ...listFurtherAttributes(own, gltf.accessors)]);
      for (let set = 0; `JOINTS_${set}` in own && `WEIGHTS_${set}` in own; set++) {
        if (node.skin === undefined) break;
        kept.add(`JOINTS_${set}`).add(`WEIGHTS_${set}`);
        usedSkins.add(node.skin);
      }
      for (const name of Object.keys(own)) if (!kept.has(name)) attributes.add(name);
      for (const name of targets.flatMap((target) => Object.keys(target)))
        if (!(name in own) || !MORPHED.some((each) => SEMANTICS[each] === name)) morphed.add(name);
    }
    for (const name of Object.keys(node.extensions?.EXT_mesh_gpu_instancing?.attributes ?? {}))
      if (!/^(TRANSLATION|ROTATION|SCALE)$/.test(name)) attributes.add(name);
  }
  return { attributes, morphed, usedSkins };
}
