import { Matrix } from '../../data/Matrix';
import { Vector } from '../../data/Vector';
import type { Curve, CurveSegment } from '../Curve';
import type { Geometry } from '../Geometry';
import { type Course, Loft } from './Loft';
import {
  cleanCurve,
  distancesAlong,
  frameAlong,
  FULL_TURN,
  lengthOf,
  onCircle,
  pointAt,
  spread,
  transformCurve,
  walkOf,
  Z_AXIS,
} from './polylines';
import { profileFaces } from './profileFaces';

export interface SweepOptions {
  /** The profile's size at each fraction of the path's length. */
  readonly scaleAt: (fraction: number) => number;
  /** How far the profile turns from start to end. */
  readonly twist: number;
  /** While the profile turns or changes size, the path is divided into at least this many steps. */
  readonly segments: number;
  readonly hasCaps: boolean;
}

/** A mitre grows without bound as a corner nears a U-turn. */
const LONGEST_MITRE = 4;
/** A wide quad that is twisted folds along its diagonal, and shades in stripes. */
const TWISTED_PROFILE_STEPS = 32;

/** Carries a profile along a path, with the profile's origin on it. */
export function sweepCurve(profile: Curve, path: Curve, options: SweepOptions): Geometry {
  const loft = new Loft();
  const cleaned = cleanCurve(profile);
  const upright = frameAlong(profileFaces(cleaned)[0]?.normal ?? Z_AXIS).getInverse();
  const { scaleAt, twist, segments } = options;
  const faces = profileFaces(
    transformCurve(cleaned, upright ?? Matrix.IDENTITY).map((run) =>
      twist === 0 ? run : divided(run, TWISTED_PROFILE_STEPS),
    ),
  );
  const varies = twist !== 0 || spread(0, 1, segments).some((at) => scaleAt(at) !== scaleAt(0));
  for (const run of cleanCurve(path)) {
    const course = courseAlong(varies ? divided(run, segments) : run, options);
    for (const face of faces) loft.add(face, course);
  }
  return loft.toGeometry();
}

function divided(run: CurveSegment, segments: number): CurveSegment {
  const longest = lengthOf(run) / segments;
  const points = walkOf(run).flatMap((to, index, all) => {
    const from = all[index - 1];
    if (!from) return [to];
    const steps = Math.max(1, Math.ceil(to.sub(from).getLength() / longest - 1e-6));
    return spread(0, 1, steps)
      .slice(1)
      .map((part) => from.add(to.sub(from).scale(part)));
  });
  return { points: run.isClosed ? points.slice(0, -1) : points, isClosed: run.isClosed };
}

/** Each frame is the one before, turned by as little as the path allows, so none flips. */
function courseAlong(run: CurveSegment, { scaleAt, twist, hasCaps }: SweepOptions): Course {
  const points = walkOf(run);
  const distances = distancesAlong(points);
  const fractions = distances.map((distance) => distance / (distances.at(-1) ?? 1));
  const headings = points
    .slice(1)
    .map((to, index) => to.sub(pointAt(points, index)).getNormalized());
  const headingAt = (index: number): Vector =>
    pointAt(headings, run.isClosed ? index : Math.min(Math.max(index, 0), headings.length - 1));

  const start = frameAlong(headingAt(-1));
  let right = start.v1;
  const corners = points.map((point, index) => {
    const [arriving, leaving] = [headingAt(index - 1), headingAt(index)];
    const corner = { point, arriving, right, mitre: arriving.add(leaving).getNormalized() };
    right = right.sub(corner.mitre.scale(2 * right.dot(corner.mitre)));
    return corner;
  });
  // A closed path that is not flat comes back turned. That turn is undone along the way.
  const last = corners.at(-1)?.right ?? right;
  const drift = run.isClosed ? Math.atan2(last.dot(start.v2), last.dot(start.v1)) : 0;

  const frames = corners.map(({ point, arriving, right, mitre }, index) => {
    const fraction = fractions[index] ?? 0;
    const { x: cos, y: sin } = onCircle((twist - drift) * fraction);
    const across = right.scale(cos).add(arriving.cross(right).scale(sin));
    const slant = Math.max(arriving.dot(mitre), 1 / LONGEST_MITRE);
    const size = Math.max(scaleAt(fraction), 0);
    const onMitre = (axis: Vector): Vector =>
      axis.sub(arriving.scale(axis.dot(mitre) / slant)).scale(size);
    return Matrix.fromAxes(point, onMitre(across), onMitre(arriving.cross(across)), Vector.ZERO);
  });
  const turns = twist / FULL_TURN;
  const isLoop =
    run.isClosed && scaleAt(0) === scaleAt(1) && Math.abs(turns - Math.round(turns)) < 1e-9;
  return {
    frames: isLoop ? [...frames.slice(0, -1), ...frames.slice(0, 1)] : frames,
    fractions,
    forward: Z_AXIS,
    hasCaps: hasCaps && !isLoop,
  };
}
