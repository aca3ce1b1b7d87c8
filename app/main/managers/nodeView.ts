import { createHash } from 'node:crypto';
import { colorToHex } from '../../shared/data/color';
import { Vector } from '../../shared/data/Vector';
import type { ListedNode } from '../../shared/protocol/objectMessages';
import type { ViewSurface } from '../../shared/protocol/viewportMessages';
import type { IconView, NodeView } from '../../shared/protocol/views';
import type { ImageSource } from '../../shared/scene/Texture';
import type { FileServer } from '../editor/FileServer';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { BaseMaterial } from '../scene/nodes/BaseMaterial';
import * as base from '../scene/parameters/baseParameters';
import { BaseTag } from '../scene/nodes/BaseTag';
import { MSG_GETCUSTOMICON, type NodeMessage } from '../scene/messages/nodeMessages';
import { askPlugin } from '../scene/types/pluginCalls';
import { describeSurface } from './viewport/describeForView';

/** How the window names an icon: a built-in one by its name, an image by its file id. */
export function iconName(icon: string | ImageSource, files: FileServer): string {
  return typeof icon === 'string' ? icon : `image:${files.idOfImage(icon)}`;
}

/** The type's icon, unless the user's icon settings or the node itself say otherwise. */
export function iconOf(node: BaseList2D, files: FileServer): IconView {
  const mode = node.get(base.ID_BASELIST_ICON_COLORIZE_MODE);
  const request: NodeMessage = {
    type: MSG_GETCUSTOMICON,
    icon: node.nodeType.spec.icon,
    color: mode === base.ICON_COLOR_CUSTOM ? node.get(base.ID_BASELIST_ICON_COLOR) : null,
    colorMode: mode > base.ICON_COLOR_CUSTOM ? mode - base.ICON_COLOR_CUSTOM - 1 : null,
  };
  node.message(request);
  const ownFile = node.get(base.ID_BASELIST_ICON_FILE);
  return {
    icon: iconName(ownFile.isPopulated() ? ownFile : request.icon, files),
    iconColor: request.color ? colorToHex(request.color) : undefined,
  };
}

/** A tag that assigns a material goes by that material's name and look. */
export function nodeView(node: BaseList2D, files: FileServer): NodeView {
  const shown = (node instanceof BaseTag ? node.getMaterialAssignment()?.material : null) ?? node;
  const view = { node: node.marker, name: shown.getName(), ...iconOf(node, files) };
  if (!(shown instanceof BaseMaterial)) return view;
  const surface = describeSurface(shown, files);
  const swatch = {
    color: colorToHex(Vector.fromArray(surface.baseColor)),
    image: surface.maps.baseColorMap?.image,
    material: shown.marker,
    look: lookOf(surface),
  };
  return { ...view, swatch };
}

export function lookOf(surface: ViewSurface): string {
  return createHash('sha1').update(JSON.stringify(surface)).digest('base64');
}

export function listedNode(node: BaseList2D, files: FileServer): ListedNode {
  const help = askPlugin(node, 'getBubbleHelp', () => node.nodeData.getBubbleHelp?.(node));
  return {
    ...nodeView(node, files),
    help,
    isSelected: node.document?.selection.has(node) ?? false,
  };
}
