import { Matrix } from '../../data/Matrix';
import { Vector } from '../../data/Vector';
import { PlinthError } from '../../PlinthError';
import type { CurveSegment } from '../Curve';
import type { Geometry } from '../Geometry';
import { addCap } from './addCap';
import { MeshBuilder } from './MeshBuilder';
import { areaVector, pointAt, walkOf } from './polylines';
import type { Face } from './profileFaces';
import { DEFAULT_SMOOTHING_ANGLE, smoothNormals } from './smoothNormals';

/** More would keep the editor waiting on every change. */
const MOST_POINTS = 250_000;

/** The places that a profile passes through. */
export interface Course {
  readonly frames: readonly Matrix[];
  /** How far along each frame is, from 0 to 1. */
  readonly fractions: readonly number[];
  /** The way that the profile moves, in its own space. */
  readonly forward: Vector;
  readonly hasCaps: boolean;
  /** The texture's width runs along the course, instead of along the profile. */
  readonly isSideways?: boolean;
}

/** Stretches a skin over profiles as they move. Its normals are worked out at the end. */
export class Loft {
  private readonly mesh = new MeshBuilder();
  private pointCount = 0;

  add({ outline, holes, normal }: Face, course: Course): void {
    const facing = normal.scale(normal.dot(course.forward) < 0 ? -1 : 1);
    this.addWall(wound(outline, facing), course);
    for (const hole of holes) this.addWall(wound(hole, facing.scale(-1)), course);
    if (!course.hasCaps || !outline.isClosed) return;
    const rings = [outline, ...holes].map(({ points }) => points);
    for (const [end, side] of [
      [0, -1],
      [-1, 1],
    ] as const) {
      const frame = course.frames.at(end) ?? Matrix.IDENTITY;
      addCap(
        this.mesh,
        rings,
        facing.scale(side),
        (point) => frame.transformPoint(point),
        Vector.ZERO,
      );
    }
  }

  /** The wall faces outwards if the run is anticlockwise about the way that it moves. */
  addWall(segment: CurveSegment, { frames, fractions, isSideways }: Course): void {
    const points = walkOf(segment);
    this.pointCount += points.length * frames.length;
    if (this.pointCount > MOST_POINTS) {
      throw new PlinthError(
        'invalid-argument',
        `The mesh would have over ${MOST_POINTS.toLocaleString('en')} points. Lower its segments, or those of its splines.`,
      );
    }
    const placed = (index: number, step: number): Vector =>
      (frames[step] ?? Matrix.IDENTITY).transformPoint(pointAt(points, index));
    // An edge along a lathe's axis makes no surface, and so takes none of the texture.
    const isStill = (index: number): boolean => placed(index, 0).equals(placed(index, 1));
    let length = 0;
    const distances = points.map((point, index) => {
      if (index > 0 && !(isStill(index) && isStill(index - 1)))
        length += point.sub(pointAt(points, index - 1)).getLength();
      return length;
    });
    const rows = frames.length - 1;
    this.mesh.addGrid(points.length - 1, rows, (column, row) => {
      const across = (distances[column] ?? 0) / (length || 1);
      const along = fractions[rows - row] ?? 0;
      const [u, v] = isSideways ? [along, across] : [across, 1 - along];
      return { position: placed(column, rows - row), normal: Vector.ZERO, u, v };
    });
  }

  toGeometry(): Geometry {
    return this.mesh.toGeometry((primitive) => smoothNormals(primitive, DEFAULT_SMOOTHING_ANGLE));
  }
}

function wound({ points, isClosed }: CurveSegment, about: Vector): CurveSegment {
  return { points: areaVector(points).dot(about) < 0 ? points.toReversed() : points, isClosed };
}
