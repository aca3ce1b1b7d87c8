import type { Curve } from '../../../shared/scene/Curve';
import { Geometry } from '../../../shared/scene/Geometry';

const geometries = new WeakMap<Curve, Geometry>();

/** A spline as lines. It lasts as long as the curve does, and so does its file id. */
export function curveGeometry(curve: Curve): Geometry {
  const geometry = geometries.get(curve) ?? drawCurve(curve);
  geometries.set(curve, geometry);
  return geometry;
}

function drawCurve(curve: Curve): Geometry {
  const ends = curve.flatMap(({ points, isClosed }) =>
    points.flatMap((point, index) => {
      const next = points[index + 1] ?? (isClosed ? points[0] : undefined);
      return next ? [...point.toArray(), ...next.toArray()] : [];
    }),
  );
  const positions = Float32Array.from(ends);
  return positions.length > 0 && positions.every(Number.isFinite)
    ? Geometry.fromPrimitives([{ mode: 'lines', positions }])
    : Geometry.EMPTY;
}
