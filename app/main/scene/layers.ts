import { BaseLink } from '../../shared/data/BaseLink';
import { Vector } from '../../shared/data/Vector';
import { param } from '../../shared/description/param';
import { PlinthError } from '../../shared/PlinthError';
import type { BaseDocument } from './nodes/BaseDocument';
import type { BaseList2D } from './nodes/BaseList2D';
import type { BaseObject } from './nodes/BaseObject';
import { ID_LAYER_LINK, LIST_BASE } from './parameters/baseParameters';
import { LAYERS } from './nodes/branchKinds';
import { NodeData } from './types/NodeData';
import { ID_NODEPROPERTIES, Obase, Olayer, Tbase } from './types/nodeIds';
import { NodeType } from './types/NodeType';
import { nodeTypes } from './types/nodeTypes';
import { listSubtree, topmost } from './nodes/walk';

export const LAYER = {
  color: param.color(1000, 'color', 'Color', { default: new Vector(0.1, 0.33, 1), min: 0, max: 1 }),
  solo: param.bool(1001, 'solo', 'Solo'),
  hidden: param.bool(1002, 'hidden', 'Hidden'),
  locked: param.bool(1003, 'locked', 'Locked'),
};

nodeTypes.register(
  new NodeType({
    id: Olayer,
    key: 'layer',
    name: 'Layer',
    icon: 'layer',
    classification: Olayer,
    entries: [
      ...LIST_BASE,
      param.group(ID_NODEPROPERTIES, 'Layer', Object.values(LAYER), { open: true }),
    ],
    creatable: false,
    Data: NodeData,
  }),
);

export function getLayers(doc: BaseDocument): BaseList2D[] {
  return doc.findBranch(LAYERS)?.getItems().filter(isLayer) ?? [];
}

export function isLayer(node: BaseList2D): boolean {
  return node.getType() === Olayer;
}

/** A tag is on the layer of its object. */
export function layerOf(node: BaseList2D): BaseList2D | null {
  const doc = node.document;
  if (!doc?.findBranch(LAYERS)?.getFirst()) return null;
  const object = node.getClassification() === Tbase ? node.getParent() : node;
  if (object?.getClassification() !== Obase) return null;
  return doc.findNode(object.get(ID_LAYER_LINK).marker, Olayer);
}

export function membersOf(layer: BaseList2D): BaseObject[] {
  return (layer.document?.getLinkUsers(layer) ?? []).filter(
    (user): user is BaseObject => user.getClassification() === Obase && layerOf(user) === layer,
  );
}

export function isOnLockedLayer(node: BaseList2D): boolean {
  return layerOf(node)?.get(LAYER.locked) ?? false;
}

export function checkUnlocked(node: BaseList2D): void {
  if (!isOnLockedLayer(node)) return;
  throw new PlinthError(
    'illegal-state',
    `${node.describe()} is on the locked layer ${layerOf(node)?.describe()}; unlock it in the Layers panel`,
  );
}

/** Tells whether an object is on a soloed layer. Null while no layer is soloed. */
export function soloFilter(doc: BaseDocument): ((object: BaseObject) => boolean) | null {
  const soloed = new Set<BaseList2D | null>(
    getLayers(doc).filter((layer) => layer.get(LAYER.solo)),
  );
  return soloed.size === 0 ? null : (object) => soloed.has(layerOf(object));
}

/** Descendants come along, except those that were given another layer than the object's. */
export function assignLayer(objects: readonly BaseObject[], layer: BaseList2D | null): void {
  objects.forEach(checkUnlocked);
  const followers = topmost(objects).flatMap((root) =>
    listSubtree(root).filter((below) => [null, layerOf(root)].includes(layerOf(below))),
  );
  for (const object of new Set([...objects, ...followers]))
    if (layerOf(object) !== layer) object.set(ID_LAYER_LINK, BaseLink.to(layer));
}
