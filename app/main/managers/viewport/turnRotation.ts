import { composeMatrix, decomposeMatrix } from '../../../shared/data/transform';
import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import { addTidily } from '../../../shared/description/units';

const TURN = 2 * Math.PI;
const NOISE = 1e-9;
/** The window holds matrices in single precision. */
const VIEW_NOISE = 1e-6;
/** Short enough that the nearest Euler angles are those that a slow turn would reach. */
const LONGEST_STEP = Math.PI / 8;

/** The right-handed turn about a unit axis. */
export function turnAbout(axis: Vector, angle: number): Matrix {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const turn = (v: Vector): Vector =>
    v
      .scale(cos)
      .add(axis.cross(v).scale(sin))
      .add(axis.scale(axis.dot(v) * (1 - cos)));
  const { v1, v2, v3 } = Matrix.IDENTITY;
  return Matrix.fromAxes(Vector.ZERO, turn(v1), turn(v2), turn(v3));
}

/** Euler angles after a turn about a unit axis of the parent's space. They wind on past 180° and never jump. */
export function turnRotation(rotation: Vector, axis: Vector, angle: number): Vector {
  const start = composeMatrix({ position: Vector.ZERO, rotation, scale: Vector.ONE });
  const hinges = [
    ['y', new Vector(0, 1, 0)],
    ['x', new Vector(Math.cos(rotation.y), 0, -Math.sin(rotation.y))],
    ['z', start.v3],
  ] as const;
  for (const [turned, hinge] of hinges) {
    if (hinge.cross(axis).getLength() > NOISE) continue;
    const signed = angle * Math.sign(hinge.dot(axis));
    return rotation.map((value, name) =>
      name === turned && signed !== 0 ? addTidily('degree', value, signed) : value,
    );
  }
  const steps = Math.ceil(Math.abs(angle) / LONGEST_STEP);
  let reached = rotation;
  for (let step = 1; step <= steps; step++) {
    const turned = turnAbout(axis, (angle * step) / steps).mul(start);
    reached = nearestTo(reached, decomposeMatrix(turned).rotation);
  }
  return reached.map((value, name) =>
    Math.abs(value - rotation[name]) < NOISE ? rotation[name] : addTidily('degree', value, 0),
  );
}

/** Angles for a pose from the window that go on from `rotation`, so that keys on both turn the short way. */
export function continueRotation(rotation: Vector, pose: Vector): Vector {
  return windNear(rotation, pose).map((value, name) =>
    Math.abs(value - rotation[name]) < VIEW_NOISE ? rotation[name] : value,
  );
}

/** Of all the Euler angles that mean the same, those closest to `near`. */
function nearestTo(near: Vector, { x, y, z }: Vector): Vector {
  const wind = (angles: Vector): Vector => windNear(near, angles);
  // Pitched straight up or down, heading and bank share a hinge, so the bank can stay.
  if (Math.abs(Math.cos(x)) < NOISE)
    return wind(new Vector(x, y + Math.sign(x) * (near.z - z), near.z));
  const direct = wind(new Vector(x, y, z));
  const flipped = wind(new Vector(Math.PI - x, y + Math.PI, z + Math.PI));
  return direct.sub(near).getLength() <= flipped.sub(near).getLength() ? direct : flipped;
}

function windNear(near: Vector, angles: Vector): Vector {
  return angles.map((value, name) => value + TURN * Math.round((near[name] - value) / TURN));
}
