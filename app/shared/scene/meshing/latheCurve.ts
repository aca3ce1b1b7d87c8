import { Vector } from '../../data/Vector';
import type { Curve, CurveSegment } from '../Curve';
import type { Geometry } from '../Geometry';
import { Loft } from './Loft';
import {
  areaVector,
  cleanCurve,
  FULL_TURN,
  pointAt,
  spread,
  TOLERANCE,
  turnAboutY,
  walkOf,
  X_AXIS,
  Y_AXIS,
} from './polylines';
import { profileFaces } from './profileFaces';

export interface LatheOptions {
  /** Up to a full turn. */
  readonly angle: number;
  readonly segments: number;
  readonly hasCaps: boolean;
}

const onAxis = ({ y }: Vector): Vector => new Vector(0, y, 0);
const fromAxis = ({ x, z }: Vector): Vector => new Vector(x, 0, z);
const isOnAxis = ({ x, z }: Vector): boolean => x === 0 && z === 0;

/** Turns a profile about Y. */
export function latheCurve(profile: Curve, { angle, segments, hasCaps }: LatheOptions): Geometry {
  const loft = new Loft();
  if (angle <= 0) return loft.toGeometry();
  const isWhole = angle > FULL_TURN - 1e-9;
  const fractions = spread(0, 1, segments);
  const frames = fractions.map((part) =>
    turnAboutY(isWhole ? (part % 1) * FULL_TURN : part * angle),
  );
  for (const face of profileFaces(cleanCurve(profile.map(keepOneSide)))) {
    const { points, isClosed } = face.outline;
    const forward = Y_AXIS.cross(sideOf(points));
    const course = { frames, fractions, forward, hasCaps: hasCaps && !isWhole, isSideways: true };
    const ends = [pointAt(points, -1), pointAt(points, 0)];
    if (isClosed || ends.every(isOnAxis)) {
      loft.add({ ...face, outline: { points, isClosed: true } }, course);
    } else {
      // The inside of an open profile is what lies between it and the axis.
      const isReversed = areaVector([...points, ...ends.map(onAxis)]).dot(forward) < 0;
      loft.addWall({ points: isReversed ? points.toReversed() : points, isClosed }, course);
    }
  }
  return loft.toGeometry();
}

/** The direction from the axis in which the points reach furthest. A tie goes to +X, then +Z. */
function sideOf(points: readonly Vector[]): Vector {
  const reach = (offset: Vector): number => offset.getLength() + (2 * offset.x + offset.z) * 1e-6;
  const furthest = points
    .map(fromAxis)
    .reduce((a, b) => (reach(b) > reach(a) ? b : a), Vector.ZERO);
  return isOnAxis(furthest) ? X_AXIS : furthest.getNormalized();
}

/** What lies beyond the axis would cover the rest a second time, inside out. */
function keepOneSide(segment: CurveSegment): CurveSegment {
  const side = sideOf(segment.points);
  const across = Y_AXIS.cross(side);
  if (segment.points.some((point) => Math.abs(point.dot(across)) > TOLERANCE)) return segment;
  const points = walkOf(segment).flatMap((point, index, all) => {
    const before = all[index - 1] ?? point;
    const [from, to] = [before.dot(side), point.dot(side)];
    const crossing =
      from * to < 0 ? [onAxis(before.add(point.sub(before).scale(from / (from - to))))] : [];
    return to < -TOLERANCE ? crossing : [...crossing, to > TOLERANCE ? point : onAxis(point)];
  });
  return { points, isClosed: segment.isClosed };
}
