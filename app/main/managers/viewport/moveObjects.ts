import type { Vector } from '../../../shared/data/Vector';
import type { BaseObject } from '../../scene/BaseObject';

/** A share of the move this small is rounding error, as under a parent turned by a right angle. */
const NOISE = 1e-12;

/** Moves each object by an offset in world space. One under a parent that is scaled to zero stays. */
export function moveObjects(objects: readonly BaseObject[], offset: Vector): void {
  for (const object of objects) {
    const local = object.getUpMg().getInverse()?.transformDirection(offset);
    if (!local) continue;
    const least = local.getLength() * NOISE;
    const position = object
      .getTransform()
      .position.map((value, axis) => (Math.abs(local[axis]) > least ? value + local[axis] : value));
    object.setTransform({ position });
  }
}
