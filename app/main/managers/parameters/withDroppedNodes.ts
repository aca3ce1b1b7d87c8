import { GeData } from '../../../shared/data/GeData';
import { objectListType } from '../../../shared/types/ObjectList';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** A list gains the nodes; a link points at the first. */
export function withDroppedNodes(current: GeData, nodes: readonly BaseList2D[]): GeData {
  if (current.dataType !== objectListType) return GeData.link(nodes[0] ?? null);
  return GeData.of(
    objectListType,
    nodes.reduce(
      (list, node) => (list.indexOf(node) < 0 ? list.with(node) : list),
      current.get(objectListType),
    ),
  );
}
