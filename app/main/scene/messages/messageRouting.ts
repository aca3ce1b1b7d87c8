import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { GeListNode } from '../nodes/GeListNode';
import { type MessageRoute, MSG_FILTER, type NodeMessage } from './nodeMessages';
import { inTreeOrder } from '../nodes/walk';

function passes(node: BaseList2D, message: NodeMessage, route: MessageRoute): boolean {
  return !node.nodeData.message || node.message({ type: MSG_FILTER, message, route });
}

export function routeMessage(start: BaseList2D, route: MessageRoute, message: NodeMessage): void {
  const above: BaseList2D[] = [];
  if (route === 'up' || route === 'root')
    for (let node = start.getUp(); node; node = node.getUp()) above.push(node);
  const pending = route === 'root' ? [above.at(-1) ?? start] : [...above.reverse(), start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!passes(node, message, route)) {
      if (route === 'up') return;
      continue;
    }
    node.message(message);
    if (route !== 'down' && route !== 'broadcast') continue;
    const lists: GeListNode[] = route === 'down' ? [node] : [...node.branches, node];
    for (const list of lists.reverse()) {
      for (let below = list.getDownLast(); below; below = below.getPred())
        pending.push(below as BaseList2D);
    }
  }
}

/** A broadcast for messages that only plugins act on. It costs what the listening nodes cost, not what the scene does. */
export function tellListeners(doc: BaseDocument, message: NodeMessage): void {
  const blocked = new Set<GeListNode>();
  const isBlocked = (node: BaseList2D): boolean => {
    let holder = blocked.size > 0 ? node.getHolder() : null;
    while (holder && !blocked.has(holder)) holder = holder.getHolder();
    return holder !== null;
  };
  for (const node of inTreeOrder(doc, doc.index.listeners)) {
    if (node.document !== doc || isBlocked(node)) continue;
    if (passes(node, message, 'broadcast')) node.message(message);
    else blocked.add(node);
  }
}
