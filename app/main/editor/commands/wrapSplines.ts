import { lengthOf, transformCurve } from '../../../shared/scene/meshing/polylines';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { assignLayer, layerOf } from '../../scene/layers';
import { Osweep } from '../../scene/types/nodeIds';
import { moveNodes, placeAtEnd } from '../../scene/edits/placeNodes';
import { topmost } from '../../scene/nodes/walk';

/** Puts a new generator of meshes in the place of the selected splines, and them under it. False if there is nothing to wrap. */
export function wrapSplines(generator: BaseObject, selected: readonly BaseObject[]): boolean {
  if (!generator.nodeData.usesChildren || !generator.nodeData.getGeometry) return false;
  const splines = topmost(selected.filter((object) => 'getCurve' in object.nodeData));
  // A sweep's first child is its profile, which is hardly ever the longer spline.
  if (generator.isInstanceOf(Osweep)) splines.sort((a, b) => worldLength(a) - worldLength(b));
  const [first] = splines;
  if (!first) return false;
  generator.insertBefore(first);
  generator.setTransform({ position: first.getTransform().position });
  assignLayer([generator], layerOf(first));
  moveNodes(splines, placeAtEnd(generator));
  return true;
}

function worldLength(spline: BaseObject): number {
  return transformCurve(spline.getCurve() ?? [], spline.getMg()).reduce(
    (sum, run) => sum + lengthOf(run),
    0,
  );
}
