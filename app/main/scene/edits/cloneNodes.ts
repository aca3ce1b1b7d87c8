import { AliasTrans } from '../../../shared/data/AliasTrans';
import { mapReferences, type PlainRecord } from '../../../shared/data/Plain';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { GeListNode } from '../nodes/GeListNode';
import type { NodeState } from '../nodes/NodeState';
import { askPlugin } from '../types/pluginCalls';

/** Everything is copied unless it is turned off here. */
export interface CopyOptions {
  readonly children?: boolean;
  /** Tags, and any other branch. */
  readonly branches?: boolean;
  readonly bits?: boolean;
}

type Pair = readonly [original: BaseList2D, copy: BaseList2D];

/** Copies nodes with what they hold. A link to something that was copied points at the copy. */
export function cloneNodes<Node extends BaseList2D>(
  roots: readonly Node[],
  options: CopyOptions = {},
): Node[] {
  const pairs = roots.map((root): Pair => [root, root.createBlank()]);
  fillCopies(pairs, options, (copy, list) => copy.link(list, list.getDownLast()));
  return pairs.map(([, copy]) => copy as Node);
}

export function copyNodeInto(
  source: BaseList2D,
  target: BaseList2D,
  options: CopyOptions = {},
): void {
  if (source.nodeType !== target.nodeType) {
    throw new PlinthError(
      'invalid-argument',
      `A ${source.getTypeName()} cannot be copied into a ${target.getTypeName()}`,
    );
  }
  target.checkAlive();
  // From a snapshot, since the target may hold the source or lie inside it.
  const [snapshot = source] = cloneNodes([source], options);
  const { children = true, branches = true } = options;
  if (children) target.removeChildren();
  if (branches) for (const { key } of target.getBranchInfo()) target.removeChildren(key);
  target.containerWillChange();
  fillCopies([[snapshot, target]], options, (copy, list) => copy.insertUnderLast(list));
  snapshot.free();
}

function fillCopies(
  roots: readonly Pair[],
  options: CopyOptions,
  append: (copy: BaseList2D, list: GeListNode) => void,
): void {
  const { children = true, branches = true, bits = true } = options;
  const pairs = [...roots];
  const places: [copy: BaseList2D, list: GeListNode][] = [];
  // The loop also meets the pairs that it adds.
  for (const [index, [original, copy]] of pairs.entries()) {
    original.checkAlive();
    const isRoot = index < roots.length;
    const lists = (branches ? original.branches : []).map((head): [GeListNode, GeListNode] => [
      head,
      copy.getBranch(head.kind.key),
    ]);
    if (children || !isRoot) lists.push([original, copy]);
    for (const [from, to] of lists) {
      for (const member of from.getChildren() as BaseList2D[]) {
        const memberCopy = member.createBlank();
        pairs.push([member, memberCopy]);
        places.push([memberCopy, to]);
      }
    }
  }
  const trans = new AliasTrans();
  for (const [original, copy] of pairs) trans.map(original, copy);
  for (const [original, copy] of pairs) {
    const state = translateState(original.captureState(), trans);
    copy.restoreState(bits ? state : { ...state, bits: 0 });
    if (original.nodeData.copyTo)
      askPlugin(original, 'copyTo', () =>
        original.nodeData.copyTo?.(copy.nodeData, original, copy),
      );
  }
  for (const [copy, list] of places) append(copy, list);
}

export function translateState(state: NodeState, trans: AliasTrans): NodeState {
  return {
    ...state,
    data: state.data.getClone(trans),
    privateData: mapReferences(state.privateData, trans.translate),
    unknownValues: mapReferences(state.unknownValues, trans.translate) as PlainRecord | null,
  };
}
