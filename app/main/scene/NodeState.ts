import type { BaseContainer } from '../../shared/data/BaseContainer';
import { plainEquals, type PlainRecord } from '../../shared/data/Plain';

/** All that a node holds apart from its place in the tree. Undo and copying both work on this. */
export interface NodeState {
  readonly data: BaseContainer;
  /** Saved values that the node's type has no parameter for, kept so that saving loses nothing. */
  readonly unknownValues: PlainRecord | null;
}

export function statesEqual(a: NodeState, b: NodeState): boolean {
  return a.data.equals(b.data) && plainEquals(a.unknownValues, b.unknownValues);
}
