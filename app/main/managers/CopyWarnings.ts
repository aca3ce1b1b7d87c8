import type { Notice } from '../../shared/protocol/appMessages';
import type { BaseObject } from '../scene/nodes/BaseObject';
import { copyWarningOf } from '../scene/derived/pieces';

/** Warns once when a generator stops showing its copies. */
export class CopyWarnings {
  private readonly warned = new WeakSet<BaseObject>();
  private readonly untold: string[] = [];

  check(object: BaseObject): void {
    if (!object.nodeData.getCopies) return;
    const text = object.getDocument() && copyWarningOf(object);
    if (text && !this.warned.has(object)) this.untold.push(text);
    if (text) this.warned.add(object);
    else this.warned.delete(object);
  }

  /** All that was found since the last one. */
  takeNotice(): Notice | null {
    const [text, ...details] = this.untold.splice(0);
    return text ? { severity: 'warning', text, details } : null;
  }
}
