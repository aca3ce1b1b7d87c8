import type { Emitter } from '../../../shared/Emitter';
import type { BaseList2D } from './BaseList2D';
import type { Move } from '../changes/ChangeSet';
import type { GeListNode } from './GeListNode';
import { tellPlugin } from '../types/pluginCalls';

export interface HierarchyEvent {
  readonly sender: BaseList2D;
  readonly object: BaseList2D;
  /** Null for a child. */
  readonly branch: string | null;
}

/** Beside the nodes, since few are ever observed. */
export const hierarchyObservers = new WeakMap<
  GeListNode,
  { inserted: Emitter<HierarchyEvent>; removed: Emitter<HierarchyEvent> }
>();

/** Tells the node's plugin and its parent's observers of a move that has been made. */
export function announceMove({ node, parent, inserted }: Move): void {
  const object = node as BaseList2D;
  if (object.nodeData.parentChanged)
    tellPlugin(object, 'parentChanged', () => object.nodeData.parentChanged?.(object, !inserted));
  const sender = parent.isHead() ? parent.getParent() : (parent as BaseList2D);
  const observers = sender && hierarchyObservers.get(sender);
  observers?.[inserted ? 'inserted' : 'removed'].emit({
    sender: sender as BaseList2D,
    object,
    branch: parent.isHead() ? parent.kind.key : null,
  });
}
