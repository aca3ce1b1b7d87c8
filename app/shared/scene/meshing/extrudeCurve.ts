import { Matrix } from '../../data/Matrix';
import type { Vector } from '../../data/Vector';
import type { Curve } from '../Curve';
import type { Geometry } from '../Geometry';
import { Loft } from './Loft';
import { cleanCurve, spread, X_AXIS, Y_AXIS, Z_AXIS } from './polylines';
import { profileFaces } from './profileFaces';

export interface ExtrudeOptions {
  readonly depth: number;
  /** A unit vector, or null to go at right angles to each outline. */
  readonly direction: Vector | null;
  readonly segments: number;
  readonly hasCaps: boolean;
}

/** Pulls a profile out in a straight line. */
export function extrudeCurve(profile: Curve, options: ExtrudeOptions): Geometry {
  const { depth, direction, segments, hasCaps } = options;
  const loft = new Loft();
  const fractions = spread(0, 1, segments);
  for (const face of profileFaces(cleanCurve(profile))) {
    const forward = (direction ?? face.normal).scale(depth);
    const frames = fractions.map((part) =>
      Matrix.fromAxes(forward.scale(part), X_AXIS, Y_AXIS, Z_AXIS),
    );
    loft.add(face, { frames, fractions, forward, hasCaps });
  }
  return loft.toGeometry();
}
