import { colorToHex } from '../../../shared/data/color';
import type { ObjectRow, ObjectType } from '../../../shared/protocol/objectMessages';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { LAYER, layerOf } from '../../scene/layers';
import { NBIT } from '../../scene/nodes/nodeBits';
import type { NodeType } from '../../scene/types/NodeType';
import { editorVisibility, renderVisibility } from '../../scene/derived/visibility';
import type { ManagerContext } from '../Manager';
import { listedNode } from '../nodeView';
import { readSwitches } from './objectSwitches';
import type { ObjectTree } from './ObjectTree';

export function describeRows(
  { scene, files }: ManagerContext,
  tree: ObjectTree,
  start: number,
  count: number,
): ObjectRow[] {
  const { objects, depths, positions, childCounts } = tree.rows;
  const isMatch = scene.search.filterFor(scene.doc);
  const [isInEditor, isInRender] = [editorVisibility(scene.doc), renderVisibility()];
  return objects.slice(start, start + count).map((object, index) => {
    const layer = layerOf(object);
    return {
      ...listedNode(object, files),
      depth: depths[start + index] ?? 0,
      position: positions[start + index] ?? 1,
      siblingCount: childCounts.get(object.getUp()) ?? 1,
      isMatch: isMatch?.(object) ?? true,
      isOpen: object.getDown() ? tree.isOpen(object) : null,
      switches: readSwitches(object),
      isHidden: !isInEditor(object),
      isHiddenInRender: !isInRender(object),
      layer: layer
        ? {
            node: layer.marker,
            name: layer.getName(),
            color: colorToHex(layer.get(LAYER.color)),
            isLocked: layer.get(LAYER.locked),
          }
        : undefined,
      tags: object
        .getTags()
        .filter((tag) => !tag.getNBit(NBIT.OHIDE))
        .map((tag) => listedNode(tag, files)),
    };
  });
}

/** The types that the scene's objects have, for the filter. */
export function describeTypes(doc: BaseDocument): ObjectType[] {
  const counts = new Map<NodeType, number>();
  for (const { nodeType } of doc.getObjects())
    counts.set(nodeType, (counts.get(nodeType) ?? 0) + 1);
  return [...counts]
    .map(([{ spec }, count]) => ({ id: spec.id, name: spec.name, count }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
