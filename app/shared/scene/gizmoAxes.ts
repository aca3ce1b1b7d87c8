import { Matrix } from '../data/Matrix';
import { Vector } from '../data/Vector';

export const GIZMO_SPACES = ['world', 'local'] as const;
export type GizmoSpace = (typeof GIZMO_SPACES)[number];

const FLAT = 1e-6;

/** The unit directions of an object's own axes. They keep its mirror and shear, so that each stands for one component. */
export function gizmoAxes({ v1, v2, v3 }: Matrix): Matrix {
  const [x, y, z] = [v1.getNormalized(), v2.getNormalized(), v3.getNormalized()];
  const orCross = (axis: Vector, a: Vector, b: Vector): Vector =>
    axis.equals(Vector.ZERO) ? a.cross(b).getNormalized() : axis;
  const axes = Matrix.fromAxes(Vector.ZERO, orCross(x, y, z), orCross(y, z, x), orCross(z, x, y));
  return Math.abs(axes.getDeterminant()) > FLAT ? axes : Matrix.IDENTITY;
}
