import type { GeListNode } from '../../scene/nodes/GeListNode';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { listWithBranches } from '../../scene/nodes/walk';
import { DRIVER, isDriver, sourceNode } from './drivers';
import { getInfluences, isInfluence } from '../influences';

/** Finds the node that a formula means by a name. One serves a whole selection, and looks through the scene once. */
export class NodeNames {
  private byName: Map<string, BaseList2D[]> | null = null;

  constructor(readonly doc: BaseDocument) {}

  has(name: string): boolean {
    return this.named(name).length > 0;
  }

  /** Of several with the name: the one that the host's formulas read already, or else its nearest relative. */
  find(name: string, host: BaseList2D): BaseList2D {
    const inAnyCase = this.named(name);
    const exact = inAnyCase.filter((node) => node.getName() === name);
    const candidates = exact.length > 0 ? exact : inAnyCase;
    const [first] = candidates;
    if (!first) throw new PlinthError('not-found', `nothing in the scene is named "${name}"`);
    if (candidates.length === 1) return first;
    const known = getInfluences(host)
      .filter(isDriver)
      .flatMap((driver) => driver.get(DRIVER.sources))
      .map((source) => sourceNode(source, this.doc))
      .find((node) => node && candidates.includes(node));
    const [nearest, ...others] = known ? [known] : nearestTo(host, candidates);
    if (nearest && others.length === 0) return nearest;
    throw new PlinthError(
      'invalid-argument',
      `"${name}" is ambiguous: ${candidates.length} have that name; rename one, or drag its parameter here`,
    );
  }

  private named(name: string): BaseList2D[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const node of listWithBranches(this.doc)) {
        if (node === this.doc || isInfluence(node)) continue;
        const folded = fold(node.getName());
        if (!this.byName.get(folded)?.push(node)) this.byName.set(folded, [node]);
      }
    }
    return this.byName.get(fold(name)) ?? [];
  }
}

const fold = (name: string): string => name.normalize().toLowerCase();

/** Those that share the lowest holder with the host. */
function nearestTo(host: BaseList2D, candidates: readonly BaseList2D[]): BaseList2D[] {
  const heights = new Map<GeListNode, number>();
  for (let at: GeListNode | null = host; at; at = at.getHolder()) heights.set(at, heights.size);
  const distances = candidates.map((node) => {
    let at: GeListNode | null = node;
    while (at && !heights.has(at)) at = at.getHolder();
    return (at && heights.get(at)) ?? Infinity;
  });
  const least = distances.reduce((a, b) => Math.min(a, b));
  return candidates.filter((_, index) => distances[index] === least);
}
