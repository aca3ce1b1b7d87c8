import type { Vector } from '../../data/Vector';
import type { Curve, CurveSegment } from '../Curve';
import { areaVector, frameAlong, planeNormal, pointAt } from './polylines';

/** A run of a profile, with the closed runs that are holes in it. */
export interface Face {
  readonly outline: CurveSegment;
  readonly holes: CurveSegment[];
  readonly normal: Vector;
}

/** How many points of a run are tried to tell whether it lies within another. */
const SAMPLES = 32;

/** A closed run that lies within another, in its plane, is a hole. One within a hole is solid again. */
export function profileFaces(curve: Curve): Face[] {
  const largestFirst = curve
    .map((segment) => ({ segment, area: areaVector(segment.points).getLength() }))
    .sort((a, b) => b.area - a.area);
  const faces: Face[] = [];
  for (const { segment } of largestFirst) {
    const host = faces.findLast(({ outline, normal }) => encloses(outline, segment, normal));
    if (host && !host.holes.some((hole) => encloses(hole, segment, host.normal)))
      host.holes.push(segment);
    else faces.push({ outline: segment, holes: [], normal: planeNormal(segment.points) });
  }
  return faces;
}

function encloses(outer: CurveSegment, inner: CurveSegment, normal: Vector): boolean {
  if (!outer.isClosed || !inner.isClosed) return false;
  const { v1, v2 } = frameAlong(normal);
  const stride = Math.ceil(inner.points.length / SAMPLES);
  return inner.points.every((point, index) => {
    if (index % stride !== 0) return true;
    let from = pointAt(outer.points, -1).sub(point);
    if (Math.abs(from.dot(normal)) > from.getLength() * 1e-3) return false;
    let isInside = false;
    for (const corner of outer.points) {
      const to = corner.sub(point);
      const [fromY, toY] = [from.dot(v2), to.dot(v2)];
      if (fromY > 0 !== toY > 0 && (from.dot(v1) * toY - to.dot(v1) * fromY) / (toY - fromY) > 0)
        isInside = !isInside;
      from = to;
    }
    return isInside;
  });
}
