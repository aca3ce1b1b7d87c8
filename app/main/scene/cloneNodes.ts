import { containerType } from '../../shared/data/BaseContainer';
import { BaseLink } from '../../shared/data/BaseLink';
import { mapReferences, type PlainRecord, type Reference } from '../../shared/data/Plain';
import type { BaseList2D } from './BaseList2D';
import type { GeListNode } from './GeListNode';
import type { NodeState } from './NodeState';
import { visitWithBranches } from './walk';

/** Copies nodes with all that they hold. A link to something that was copied points at the copy. */
export function cloneNodes<Node extends BaseList2D>(roots: readonly Node[]): Node[] {
  const copies = new Map<GeListNode | null, GeListNode>();
  const pairs: [BaseList2D, BaseList2D][] = [];
  for (const root of roots) {
    visitWithBranches(root, (original) => {
      const holder = original === root ? undefined : copies.get(original.getHolder());
      if (original.isHead()) {
        copies.set(original, (holder as BaseList2D).requireBranch(original.kind));
        return;
      }
      const copy = (original as BaseList2D).createBlank();
      if (holder) copy.link(holder, holder.getDownLast());
      copies.set(original, copy);
      pairs.push([original as BaseList2D, copy]);
    });
  }
  const links = new Map(pairs.map(([original, copy]) => [original.marker, BaseLink.to(copy)]));
  const translate = (reference: Reference): Reference =>
    reference instanceof BaseLink ? (links.get(reference.marker) ?? reference) : reference;
  for (const [original, copy] of pairs)
    copy.restoreState(translateState(original.captureState(), translate));
  return roots.map((root) => copies.get(root) as Node);
}

function translateState(
  { data, unknownValues }: NodeState,
  translate: (reference: Reference) => Reference,
): NodeState {
  const mayLink = data.storedValues.some((value) => value.dataType.mayLink);
  return {
    data: mayLink ? containerType.read(mapReferences(containerType.write(data), translate)) : data,
    unknownValues: mapReferences(unknownValues, translate) as PlainRecord | null,
  };
}
