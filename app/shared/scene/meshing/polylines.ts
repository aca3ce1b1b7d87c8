import { Matrix } from '../../data/Matrix';
import { Vector } from '../../data/Vector';
import type { Curve, CurveSegment } from '../Curve';

export const X_AXIS = new Vector(1, 0, 0);
export const Y_AXIS = new Vector(0, 1, 0);
export const Z_AXIS = new Vector(0, 0, 1);
export const FULL_TURN = 2 * Math.PI;
/** In metres. Points that are nearer than this count as one. */
export const TOLERANCE = 1e-7;

/** The point of the unit circle in XY, exact at quarter turns so that poles and seams meet. */
export function onCircle(angle: number): Vector {
  return new Vector(Math.cos(angle), Math.sin(angle), 0).map((value) =>
    Math.abs(value) < 1e-12 ? 0 : value,
  );
}

export function turnAboutY(angle: number): Matrix {
  const { x: cos, y: sin } = onCircle(angle);
  return Matrix.fromAxes(Vector.ZERO, new Vector(cos, 0, -sin), Y_AXIS, new Vector(sin, 0, cos));
}

/** Axes whose Z is the unit vector `forward`, with Y as near to up as it can be. */
export function frameAlong(forward: Vector): Matrix {
  const level = Y_AXIS.cross(forward);
  const right = level.getLength() < 1e-6 ? X_AXIS : level.getNormalized();
  return Matrix.fromAxes(Vector.ZERO, right, forward.cross(right), forward);
}

/** `steps + 1` numbers, evenly from `from` to exactly `to`. */
export function spread(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? to : from + ((to - from) * step) / steps,
  );
}

/** Counts round and round, in both directions. */
export function pointAt(points: readonly Vector[], index: number): Vector {
  return points.at(index % points.length) ?? Vector.ZERO;
}

/** The points, with the first once more at the end of a closed run. */
export function walkOf({ points, isClosed }: CurveSegment): readonly Vector[] {
  return isClosed ? [...points, pointAt(points, 0)] : points;
}

/** How far along the run each point is. */
export function distancesAlong(points: readonly Vector[]): number[] {
  let sum = 0;
  return points.map((point, index) => (sum += point.sub(points[index - 1] ?? point).getLength()));
}

export function lengthOf(segment: CurveSegment): number {
  return distancesAlong(walkOf(segment)).at(-1) ?? 0;
}

/** The normal about which the points run anticlockwise, as long as the area that they enclose. */
export function areaVector(points: readonly Vector[]): Vector {
  const origin = pointAt(points, 0);
  return points
    .reduce(
      (sum, point, index) =>
        sum.add(point.sub(origin).cross(pointAt(points, index + 1).sub(origin))),
      Vector.ZERO,
    )
    .scale(0.5);
}

/** The unit normal of the points' plane, on the side where its largest component is positive. Z if they span none. */
export function planeNormal(points: readonly Vector[]): Vector {
  const origin = pointAt(points, 0);
  const longest = (a: Vector, b: Vector): Vector => (b.dot(b) > a.dot(a) ? b : a);
  const offsets = points.map((point) => point.sub(origin));
  const span = offsets.reduce(longest, Vector.ZERO);
  // The lobes of an S or a figure of eight cancel, and then the widest triangle tells.
  const normal = [
    areaVector(points),
    offsets.map((offset) => offset.cross(span)).reduce(longest, Vector.ZERO),
  ].find((candidate) => candidate.getLength() > span.dot(span) * 1e-6);
  if (!normal) return Z_AXIS;
  const largest = normal.toArray().reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return normal.scale(Math.sign(largest)).getNormalized();
}

export function transformCurve(curve: Curve, matrix: Matrix): Curve {
  return curve.map(({ points, isClosed }) => ({
    points: points.map((point) => matrix.transformPoint(point)),
    isClosed,
  }));
}

/** Drops repeated points, and runs that have no length. A run that ends where it began is closed. */
export function cleanCurve(curve: Curve): Curve {
  const areApart = (a: Vector, b: Vector): boolean => a.sub(b).getLength() > TOLERANCE;
  return curve.flatMap((segment) => {
    const points = segment.points.filter(
      (point, index, all) => index === 0 || areApart(point, pointAt(all, index - 1)),
    );
    const meets = points.length > 2 && !areApart(pointAt(points, 0), pointAt(points, -1));
    if (meets) points.pop();
    const isClosed = (meets || segment.isClosed) && points.length > 2;
    return points.length > 1 ? [{ points, isClosed }] : [];
  });
}
