import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { listSubtree } from '../../scene/nodes/walk';

/** The splines that are selected, or that a selected generator makes its mesh from. */
export function selectedSplines(doc: BaseDocument): Set<BaseObject> {
  const splines = new Set<BaseObject>();
  for (const node of doc.selection.state) {
    if (!(node instanceof BaseObject)) continue;
    const makesMesh = node.nodeData.usesChildren === true && 'getGeometry' in node.nodeData;
    for (const object of makesMesh ? listSubtree(node) : [node])
      if ('getCurve' in object.nodeData) splines.add(object);
  }
  return splines;
}
