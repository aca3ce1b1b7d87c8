import { Matrix3, Plane, type Vector2, Vector3 } from 'three';
import type { Axis } from '../../../../shared/data/Vector';
import { AXES, GIZMO_PIXELS } from './GizmoFrame';
import type { Stage } from './handles';

/** A ring that faces the viewer less than this is dragged along a line instead of round. */
const LEAST_FACING = 0.3;

function pointOn({ view, frame }: Stage, normal: Vector3, point: Vector2): Vector3 | null {
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal.clone().normalize(), frame.pivot);
  return view.rayThrough(point).intersectPlane(plane, new Vector3())?.sub(frame.pivot) ?? null;
}

/**
 * How far a point that may move along some of the gizmo's axes follows the pointer. It is exactly zero on the
 * others. Null when the pointer has passed the horizon.
 */
export function moveOffset(
  stage: Stage,
  axes: readonly Axis[],
  from: Vector2,
  to: Vector2,
): Vector3 | null {
  const { frame, view } = stage;
  const [first, second, third] = axes.map((axis) => frame[axis]);
  // Of the planes that hold the axes, the one that faces the camera most.
  let normal = view.camera.getWorldDirection(new Vector3());
  if (first && !second) normal = view.sightTo(frame.pivot).projectOnPlane(first);
  else if (first && second && !third) normal = first.clone().cross(second);
  const [start, end] = [pointOn(stage, normal, from), pointOn(stage, normal, to)];
  if (!start || !end) return null;
  const basis = new Matrix3().fromArray(AXES.flatMap((axis) => frame[axis].toArray()));
  const offset = end.sub(start).applyMatrix3(basis.invert());
  for (const axis of AXES) if (!axes.includes(axis)) offset[axis] = 0;
  return offset;
}

/** The right-handed angle about a unit axis for a short move of the pointer. Their sum counts whole turns. */
export function turnAngle(stage: Stage, hinge: Vector3, from: Vector2, to: Vector2): number {
  const { frame, view } = stage;
  const sight = view.sightTo(frame.pivot);
  if (Math.abs(sight.dot(hinge)) < LEAST_FACING) {
    const along = sight.cross(hinge).transformDirection(view.camera.matrixWorldInverse);
    return ((to.x - from.x) * along.x - (to.y - from.y) * along.y) / GIZMO_PIXELS;
  }
  const [start, end] = [pointOn(stage, hinge, from), pointOn(stage, hinge, to)];
  return start && end ? Math.atan2(start.clone().cross(end).dot(hinge), start.dot(end)) : 0;
}

/** As if the pointer rolled a ball: a world axis whose length is the angle. */
export function freeTurn({ view }: Stage, from: Vector2, to: Vector2): Vector3 {
  return new Vector3(to.y - from.y, to.x - from.x, 0)
    .divideScalar(GIZMO_PIXELS)
    .applyQuaternion(view.camera.quaternion);
}

/** The grabbed point of a handle follows the pointer. The free handle grows to the right and upwards. */
export function scaleFactor(
  { centre }: Stage,
  axes: readonly Axis[],
  from: Vector2,
  to: Vector2,
): number {
  if (axes.length === AXES.length) return 2 ** ((to.x - from.x - to.y + from.y) / GIZMO_PIXELS);
  const arm = from.clone().sub(centre);
  return to.clone().sub(centre).dot(arm) / Math.max(arm.lengthSq(), 1);
}
