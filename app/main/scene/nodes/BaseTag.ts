import { noteRead, staleObject } from '../derived/dependencies';
import { DIRTYFLAGS } from './nodeBits';
import { BaseList2D } from './BaseList2D';
import type { BaseObject } from './BaseObject';
import type { MaterialAssignment, TagData } from '../types/NodeData';
import { Obase, Tbase } from '../types/nodeIds';
import { requireNodeType } from '../types/nodeTypes';
import { askPlugin } from '../types/pluginCalls';

/** Something attached to an object. */
export class BaseTag extends BaseList2D {
  /** @internal */
  declare nodeData: TagData;

  static alloc(type: number | string): BaseTag {
    return new BaseTag(requireNodeType(type, Tbase, 'tag')).start();
  }

  getObject(): BaseObject | null {
    const host = this.getListHead()?.getParent();
    return host?.isInstanceOf(Obase) ? (host as BaseObject) : null;
  }

  getMaterialAssignment(): MaterialAssignment | null {
    return (
      askPlugin(this, 'getMaterialAssignment', () => this.nodeData.getMaterialAssignment?.(this)) ??
      null
    );
  }

  /** @internal */
  override noteChange(flags: number): void {
    super.noteChange(flags);
    const object = flags === DIRTYFLAGS.SELECT ? null : this.getObject();
    if (object) staleObject(object);
  }

  /** @internal */
  override noteRead(): void {
    noteRead(this, this.parent?.getHolder());
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
