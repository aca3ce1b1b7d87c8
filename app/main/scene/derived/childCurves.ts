import { composeMatrix } from '../../../shared/data/transform';
import type { Curve, CurveSegment } from '../../../shared/scene/Curve';
import { transformCurve } from '../../../shared/scene/meshing/polylines';
import type { BaseObject } from '../nodes/BaseObject';

/** For each child that is or holds a spline, all its splines as one curve in the generator's space. */
export function childCurves(generator: BaseObject): Curve[] {
  return generator
    .getChildren()
    .map((child) => {
      const found = [{ object: child, matrix: composeMatrix(child.getShownTransform()) }];
      const curves: (readonly CurveSegment[])[] = [];
      for (const { object, matrix } of found) {
        curves.push(transformCurve(object.getCurve() ?? [], matrix));
        if (object.nodeData.usesChildren) continue;
        for (const below of object.getChildren())
          found.push({
            object: below,
            matrix: matrix.mul(composeMatrix(below.getShownTransform())),
          });
      }
      return curves.flat();
    })
    .filter((curve) => curve.length > 0);
}
