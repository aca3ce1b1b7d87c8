import { Matrix } from './Matrix';
import { Vector } from './Vector';

/**
 * Rotation is Euler angles in radians, applied Z (bank), then X (pitch), then Y (heading).
 * With Y up this order lets an object turn right round without disturbing the other two angles.
 */
export interface Transform {
  readonly position: Vector;
  readonly rotation: Vector;
  readonly scale: Vector;
}

/** x, y, z, w, as in glTF. */
export type Quaternion = readonly [number, number, number, number];

/** Below this cosine of the pitch, heading and bank turn about one axis and cannot be told apart. */
const GIMBAL_LOCK = 1e-6;

export function composeMatrix({ position, rotation, scale }: Transform): Matrix {
  const sx = Math.sin(rotation.x);
  const cx = Math.cos(rotation.x);
  const sy = Math.sin(rotation.y);
  const cy = Math.cos(rotation.y);
  const sz = Math.sin(rotation.z);
  const cz = Math.cos(rotation.z);
  return new Matrix([
    (cy * cz + sy * sx * sz) * scale.x,
    cx * sz * scale.x,
    (cy * sx * sz - sy * cz) * scale.x,
    (sy * sx * cz - cy * sz) * scale.y,
    cx * cz * scale.y,
    (sy * sz + cy * sx * cz) * scale.y,
    sy * cx * scale.z,
    -sx * scale.z,
    cy * cx * scale.z,
    position.x,
    position.y,
    position.z,
  ]);
}

/** Shear is dropped; a mirror goes into the X scale. */
export function decomposeMatrix(matrix: Matrix): Transform {
  const { v1, v2, v3, off } = matrix;
  const mirror = matrix.getDeterminant() < 0 ? -1 : 1;
  const [x, y, z] = [v1.scale(mirror).getNormalized(), v2.getNormalized(), v3.getNormalized()];
  // An axis scaled to zero has no direction of its own; the other two give it one.
  const orCross = (axis: Vector, a: Vector, b: Vector): Vector =>
    axis.equals(Vector.ZERO) ? a.cross(b) : axis;
  return {
    position: off,
    rotation: axesToRotation(orCross(x, y, z), orCross(y, z, x), orCross(z, x, y)),
    scale: new Vector(v1.getLength() * mirror, v2.getLength(), v3.getLength()),
  };
}

export function quaternionToRotation(quaternion: Quaternion): Vector {
  const length = Math.hypot(...quaternion) || 1;
  const [x = 0, y = 0, z = 0, w = 1] = quaternion.map((component) => component / length);
  return axesToRotation(
    new Vector(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)),
    new Vector(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
    new Vector(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)),
  );
}

export function rotationToQuaternion(rotation: Vector): Quaternion {
  const sin = rotation.map((angle) => Math.sin(angle / 2));
  const cos = rotation.map((angle) => Math.cos(angle / 2));
  return [
    sin.x * cos.y * cos.z + cos.x * sin.y * sin.z,
    cos.x * sin.y * cos.z - sin.x * cos.y * sin.z,
    cos.x * cos.y * sin.z - sin.x * sin.y * cos.z,
    cos.x * cos.y * cos.z + sin.x * sin.y * sin.z,
  ];
}

function axesToRotation(x: Vector, y: Vector, z: Vector): Vector {
  const cosPitch = Math.hypot(z.x, z.z);
  const pitch = Math.atan2(-z.y, cosPitch);
  const rotation =
    cosPitch > GIMBAL_LOCK
      ? new Vector(pitch, Math.atan2(z.x, z.z), Math.atan2(x.y, y.y))
      : new Vector(pitch, Math.atan2(-x.z, x.x), 0);
  return rotation.map((angle) => (Math.abs(angle) < 1e-14 ? 0 : angle));
}
