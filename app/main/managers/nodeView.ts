import { colorToHex } from '../../shared/data/color';
import type { ListedNode } from '../../shared/protocol/objectMessages';
import type { NodeView } from '../../shared/protocol/views';
import type { FileServer } from '../editor/FileServer';
import type { BaseList2D } from '../scene/BaseList2D';
import { BaseMaterial } from '../scene/BaseMaterial';
import { BaseTag } from '../scene/BaseTag';

/** A tag that assigns a material goes by that material's name and look. */
export function nodeView(node: BaseList2D, files: FileServer): NodeView {
  const shown = (node instanceof BaseTag ? node.getMaterialAssignment()?.material : null) ?? node;
  const view = { node: node.marker, name: shown.getName(), icon: node.nodeType.spec.icon };
  if (!(shown instanceof BaseMaterial)) return view;
  const { baseColor, baseColorMap } = shown.getSurface();
  const image = baseColorMap.image ? files.idOfImage(baseColorMap.image) : undefined;
  return { ...view, swatch: { color: colorToHex(baseColor), image } };
}

export function listedNode(node: BaseList2D, files: FileServer): ListedNode {
  return { ...nodeView(node, files), isSelected: node.document?.selection.has(node) ?? false };
}
