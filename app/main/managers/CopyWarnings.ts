import type { Notice } from '../../shared/protocol/appMessages';
import { BaseObject } from '../scene/BaseObject';
import type { GeListNode } from '../scene/GeListNode';
import { copyWarningOf } from '../scene/pieces';

/** Tells the user once when a generator stops showing its copies. */
export class CopyWarnings {
  private readonly warned = new WeakSet<BaseObject>();

  constructor(private readonly notify: (notice: Notice) => void) {}

  check(nodes: Iterable<GeListNode>): void {
    const texts: string[] = [];
    for (const node of nodes) {
      if (!(node instanceof BaseObject) || !node.nodeData.getCopies) continue;
      const text = node.getDocument() && copyWarningOf(node);
      if (text && !this.warned.has(node)) texts.push(text);
      if (text) this.warned.add(node);
      else this.warned.delete(node);
    }
    const [text, ...details] = texts;
    if (text) this.notify({ severity: 'warning', text, details });
  }
}
