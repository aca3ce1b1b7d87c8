import { BaseList2D } from './BaseList2D';
import { BaseMaterial } from './BaseMaterial';
import { BaseObject } from './BaseObject';
import { BaseTag } from './BaseTag';
import { Mbase, Obase, Tbase } from '../types/nodeIds';
import type { NodeType } from '../types/NodeType';
import { nodeTypes } from '../types/nodeTypes';

const CLASSES = new Map<number, typeof BaseList2D>([
  [Obase, BaseObject],
  [Tbase, BaseTag],
  [Mbase, BaseMaterial],
]);

/** A node of the class that the type's classification calls for. */
export function createNode(type: NodeType, options?: { isRefilled: boolean }): BaseList2D {
  const NodeClass = CLASSES.get(type.spec.classification) ?? BaseList2D;
  return new NodeClass(type).start(options);
}

/** Makes a node of any registered type, given by id or key. */
export function allocListNode(type: number | string): BaseList2D {
  return createNode(nodeTypes.get(type));
}
