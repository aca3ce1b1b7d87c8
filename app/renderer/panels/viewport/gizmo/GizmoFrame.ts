import { Vector3 } from 'three';
import { Matrix } from '../../../../shared/data/Matrix';
import { type Axis, Vector } from '../../../../shared/data/Vector';
import { gizmoAxes, type GizmoSpace } from '../../../../shared/scene/gizmoAxes';
import type { SceneCopy } from '../scene/SceneCopy';

export const AXES = ['x', 'y', 'z'] as const;
/** The length of an arrow and the radius of a ring. */
export const GIZMO_PIXELS = 88;

/** Where the gizmo stands, and the unit directions of its axes. */
export interface GizmoFrame extends Readonly<Record<Axis, Vector3>> {
  readonly pivot: Vector3;
}

/** At the mean of the selected origins; local axes are the first object's. Main works it out in the same way. */
export function gizmoFrame(scene: SceneCopy, space: GizmoSpace): GizmoFrame | null {
  const matrices = [...scene.selected].flatMap((marker) => scene.objects.get(marker)?.matrix ?? []);
  const [first] = matrices;
  if (!first) return null;
  const [pivot, origin] = [new Vector3(), new Vector3()];
  for (const matrix of matrices) pivot.add(origin.setFromMatrixPosition(matrix));
  const column = (index: number): Vector => Vector.fromArray(first.elements, index * 4);
  const { v1, v2, v3 } =
    space === 'local'
      ? gizmoAxes(Matrix.fromAxes(Vector.ZERO, column(0), column(1), column(2)))
      : Matrix.IDENTITY;
  const toThree = (axis: Vector): Vector3 => new Vector3().copy(axis);
  pivot.divideScalar(matrices.length);
  return { pivot, x: toThree(v1), y: toThree(v2), z: toThree(v3) };
}
