import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Where a node's container keeps the name of the mesh, camera, light or scene that it came from. */
const ID_INNER_NAME = 1900063;

export function setInnerName(node: BaseList2D, name: string): void {
  if (name !== '') node.getDataInstance().setString(ID_INNER_NAME, name);
}

/** Empty for what was made here. */
export function getInnerName(node: BaseList2D): string {
  return node.getDataInstance().getString(ID_INNER_NAME);
}
