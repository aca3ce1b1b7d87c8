import { isInfluence, keyOf } from '../../animation/influences';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { listWithBranches } from '../../scene/nodes/walk';
import { BaseLink } from '../../../shared/data/BaseLink';

/** For each node of the second scene, the same node in the first. In the second's tree order. */
export type Matches = ReadonlyMap<BaseList2D, BaseList2D>;

/** `hasIds` says that both scenes were read with their stored ids. */
export function matchNodes(a: BaseDocument, b: BaseDocument, hasIds: boolean): Matches {
  const [before, after] = [listWithBranches(a), listWithBranches(b)];
  const byPath = matchByPath(a, b, before, after);
  if (!hasIds) return byPath;
  const nodesById = new Map(before.map((node) => [node.storedId, node]));
  const byId = new Map<BaseList2D, BaseList2D>([[b, a]]);
  // A file does not name its history, so the evidence for and against a shared one is weighed.
  let evidence = 0;
  for (const node of after.slice(1)) {
    const holder = nodesById.get(node.storedId);
    const isAlike = holder?.nodeType.spec.key === node.nodeType.spec.key;
    if (holder && isAlike) byId.set(node, holder);
    const namesake = byPath.get(node);
    if (namesake) evidence += namesake === holder ? 1 : -1;
    else if (holder && !isAlike) evidence--;
  }
  return evidence >= 0 ? byId : byPath;
}

/** A track, an override or a driver is known by what it decides, and where. */
export function labelOf(node: BaseList2D): string {
  if (!isInfluence(node)) return node.getName();
  const scopes = ['take', 'clip'].flatMap((key) => {
    const entry = node.nodeType.findStoredParameter(key)?.entry;
    const link = entry && node.getParameter(entry).value;
    const scope = link instanceof BaseLink ? link.getLink(node.document) : null;
    return scope ? [` in ${key} ${scope.getName()}`] : [];
  });
  return keyOf(node) + scopes.join('');
}

/** Siblings of one type and name pair off in their order. */
function matchByPath(
  a: BaseDocument,
  b: BaseDocument,
  before: readonly BaseList2D[],
  after: readonly BaseList2D[],
): Matches {
  const placeOf = (node: BaseList2D, parent: BaseList2D | null | undefined): string =>
    JSON.stringify([parent?.marker, node.getBranchId(), node.nodeType.spec.key, labelOf(node)]);
  const waiting = new Map<string, BaseList2D[]>();
  for (const node of before.slice(1).reverse()) {
    const place = placeOf(node, node.getParent());
    const namesakes = waiting.get(place) ?? [];
    namesakes.push(node);
    waiting.set(place, namesakes);
  }
  const matches = new Map<BaseList2D, BaseList2D>([[b, a]]);
  for (const node of after.slice(1)) {
    const match = waiting.get(placeOf(node, matches.get(node.getParent() ?? b)))?.pop();
    if (match) matches.set(node, match);
  }
  return matches;
}
