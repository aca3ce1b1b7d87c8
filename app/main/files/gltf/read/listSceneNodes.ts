import { damaged, itemAt } from '../../models/damaged';
import type { Gltf } from './gltfSchema';

export interface SceneNode {
  readonly index: number;
  /** Undefined at the top level. */
  readonly parent: number | undefined;
}

/** The nodes of the default scene, parents first and siblings in order. A file with no scene gives all of them. */
export function listSceneNodes({ nodes, skins, scenes, scene = 0 }: Gltf): SceneNode[] {
  const parents = new Map<number, number>();
  for (const [index, { children }] of nodes.entries()) {
    for (const child of children) {
      if (parents.has(child)) throw damaged(`nodes[${child}] is listed as a child more than once`);
      parents.set(child, index);
    }
  }
  const descend = (roots: readonly number[]): number[] => {
    const found = new Set(roots);
    for (const index of found) for (const child of itemAt(nodes, index).children) found.add(child);
    return [...found];
  };

  const all = descend([...nodes.keys()].filter((index) => !parents.has(index)));
  if (all.length < nodes.length) throw damaged('its nodes form a loop: one is its own ancestor');

  // Some exporters list a scene's children among its roots; each stays under its parent.
  const listed = [...(scenes[scene]?.nodes ?? all)];
  const inScene = new Set(descend(listed));
  // Others leave out the skeleton that a mesh needs. The loop also meets the nodes that it adds.
  const usedSkins = new Set<number>();
  for (const index of inScene) {
    const { skin } = itemAt(nodes, index);
    if (skin === undefined || usedSkins.has(skin)) continue;
    usedSkins.add(skin);
    for (let top of itemAt(skins, skin).joints) {
      if (inScene.has(top)) continue;
      for (let above = parents.get(top); above !== undefined; above = parents.get(top)) top = above;
      listed.push(top);
      for (const added of descend([top])) inScene.add(added);
    }
  }
  const parentInScene = (index: number): number | undefined => {
    const parent = parents.get(index);
    return parent !== undefined && inScene.has(parent) ? parent : undefined;
  };
  return descend(listed.filter((index) => parentInScene(index) === undefined)).map((index) => ({
    index,
    parent: parentInScene(index),
  }));
}
