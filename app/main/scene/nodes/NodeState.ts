import type { BaseContainer } from '../../../shared/data/BaseContainer';
import {
  type Plain,
  plainEquals,
  type PlainRecord,
  type Reference,
} from '../../../shared/data/Plain';
import type { NodeType } from '../types/NodeType';

/** All that a node holds apart from its place in the tree. Undo, copying and saving all work on this. */
export interface NodeState {
  /** What the ids in `data` mean. A plugin may be reloaded while undo still holds its old states. */
  readonly type: NodeType;
  readonly data: BaseContainer;
  readonly bits: number;
  /** What the plugin's `write` gave, after its disk level; null for none. */
  readonly privateData: Plain;
  /** Saved values that the node's type has no parameter for, kept so that saving loses nothing. */
  readonly unknownValues: PlainRecord | null;
  /** The line that the node had in this state, so that undo need not make it again. */
  readonly savedLine?: SavedLine | null;
}

/** A node's line in a scene file, with what it was made from beside the node's state. */
export interface SavedLine {
  readonly text: string;
  readonly id: number;
  /** The parent, or the head of the branch. */
  readonly list: object | null;
  readonly holderId: number | undefined;
  readonly references: readonly (readonly [Reference, written: string | number])[];
}

export function statesEqual(a: NodeState, b: NodeState): boolean {
  return a.data.equals(b.data) && isEqualBesideData(a, b);
}

export function isEqualBesideData(a: NodeState, b: NodeState): boolean {
  return (
    a.bits === b.bits &&
    plainEquals(a.privateData, b.privateData) &&
    plainEquals(a.unknownValues, b.unknownValues)
  );
}
