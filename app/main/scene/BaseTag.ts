import { BaseList2D } from './BaseList2D';
import type { BaseObject } from './BaseObject';
import type { MaterialAssignment, TagData } from './NodeData';
import { Obase, Tbase } from './nodeIds';
import { requireNodeType } from './nodeTypes';

/** Something attached to an object. */
export class BaseTag extends BaseList2D {
  /** @internal */
  declare readonly nodeData: TagData;

  static alloc(type: number | string): BaseTag {
    return new BaseTag(requireNodeType(type, Tbase, 'tag'));
  }

  getObject(): BaseObject | null {
    const host = this.getListHead()?.getParent();
    return host?.isInstanceOf(Obase) ? (host as BaseObject) : null;
  }

  getMaterialAssignment(): MaterialAssignment | null {
    return this.nodeData.getMaterialAssignment?.(this) ?? null;
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
