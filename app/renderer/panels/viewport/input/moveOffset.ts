import { Plane, type Vector2, Vector3 } from 'three';
import type { ViewCamera } from '../ViewCamera';
import { AXES, type Axis } from './MoveGizmo';

/**
 * How far a point that may move along one or two axes follows the pointer. It is exactly zero on the
 * others. Null when the pointer has passed the horizon.
 */
export function moveOffset(
  view: ViewCamera,
  pivot: Vector3,
  axes: readonly Axis[],
  from: Vector2,
  to: Vector2,
): Vector3 | null {
  // Of the planes that hold the axes, the one that faces the camera most.
  const normal = view.camera.position.clone().sub(pivot);
  for (const axis of axes) normal[axis] = 0;
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal.normalize(), pivot);
  const [start, end] = [from, to].map((point) =>
    view.rayThrough(point).intersectPlane(plane, new Vector3()),
  );
  if (!start || !end) return null;
  const offset = end.sub(start);
  for (const axis of AXES) if (!axes.includes(axis)) offset[axis] = 0;
  return offset;
}
