import type { BaseList2D } from './BaseList2D';
import type { GeListHead } from './GeListHead';
import type { GeListNode } from './GeListNode';

// No walk recurses: scenes may nest deeper than the call stack.

/** The node after `node` in tree order, staying below `root`. */
export function nextInTree<Node extends GeListNode>(
  node: Node,
  root: GeListNode | null,
  descend = true,
): Node | null {
  const child = descend ? node.getDown() : null;
  if (child) return child;
  for (let at: Node | null = node; at && at !== root; at = at.getUp()) {
    const next = at.getNext();
    if (next) return next;
  }
  return null;
}

/** Every node of a list, parents before their children. */
export function listTree<Node extends BaseList2D>(head: GeListHead<Node>): Node[] {
  const nodes: Node[] = [];
  for (let node = head.getFirst(); node; node = nextInTree(node, null)) nodes.push(node);
  return nodes;
}

/** A node and its descendants, in tree order. */
export function listSubtree<Node extends GeListNode>(root: Node): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = root; node; node = nextInTree(node, root)) nodes.push(node);
  return nodes;
}

/** Visits a node, then its branches, then its children. Heads are visited too. */
export function visitWithBranches(root: GeListNode, visit: (node: GeListNode) => void): void {
  const pending: GeListNode[] = [];
  for (let node: GeListNode | undefined = root; node; node = pending.pop()) {
    visit(node);
    for (let child = node.getDownLast(); child; child = child.getPred()) pending.push(child);
    if (node.branches.length > 0) pending.push(...node.branches.toReversed());
  }
}

/** A node with all that it holds, branches included, in the order of `visitWithBranches`. */
export function listWithBranches(root: BaseList2D): BaseList2D[] {
  const nodes: BaseList2D[] = [];
  visitWithBranches(root, (node) => {
    if (!node.isHead()) nodes.push(node as BaseList2D);
  });
  return nodes;
}

/** Those of the nodes that no other of them holds. */
export function topmost<Node extends GeListNode>(nodes: readonly Node[]): Node[] {
  // Only a node with children or branches can hold another.
  const covered = new Map<GeListNode, boolean>();
  for (const node of nodes)
    if (node.getDownLast() || node.branches.length > 0) covered.set(node, true);
  if (covered.size === 0) return [...nodes];
  return nodes.filter((node) => {
    const path: GeListNode[] = [];
    let at = node.getHolder();
    for (; at && !covered.has(at); at = at.getHolder()) path.push(at);
    const isHeld = at !== null && covered.get(at) === true;
    for (const step of path) covered.set(step, isHeld);
    return !isHeld;
  });
}

/** The nodes sorted as `visitWithBranches` meets them, looking only into what holds them. */
export function inTreeOrder<Node extends GeListNode>(
  root: GeListNode,
  nodes: ReadonlySet<Node>,
): Node[] {
  if (nodes.size < 2) return [...nodes];
  const holders = new Set<GeListNode>();
  for (const node of nodes) {
    for (let at = node.getHolder(); at && !holders.has(at); at = at.getHolder()) holders.add(at);
  }
  const sorted: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const next = node === root ? null : node.getNext();
    if (next) pending.push(next);
    if (nodes.has(node as Node)) sorted.push(node as Node);
    if (!holders.has(node)) continue;
    const child = node.getDown();
    if (child) pending.push(child);
    pending.push(...node.branches.toReversed());
  }
  return sorted;
}
