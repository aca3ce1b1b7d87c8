import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import { gizmoAxes, type GizmoSpace } from '../../../shared/scene/gizmoAxes';
import { withoutNoise } from '../../../shared/withoutNoise';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import {
  ID_BASEOBJECT_REL_POSITION as POSITION,
  ID_BASEOBJECT_REL_ROTATION as ROTATION,
  ID_BASEOBJECT_REL_SCALE as SCALE,
} from '../../scene/parameters/baseParameters';
import { editParameter } from '../../scene/parameters/editParameter';
import { selectedRoots } from './selectedRoots';
import { turnAbout, turnRotation } from './turnRotation';

/** A share of a change this small is rounding error, as under a parent turned by a right angle. */
const NOISE = 1e-12;

/** Sets a part of the transform as the user does, unless it is protected or stays the same. */
export function editTransform(
  object: BaseObject,
  parameter: typeof POSITION,
  value: Vector,
  inDrag = false,
): void {
  if (!object.isProtected(parameter) && !value.equals(object.get(parameter)))
    editParameter(object, parameter, parameter.wrap(value), inDrag);
}

/** One tick of a gizmo on the selection. Amounts are along the gizmo's axes. An object under a parent that is scaled to zero stays. */
export class SelectionTransform {
  private readonly objects: readonly BaseObject[];
  private readonly axes: Matrix;
  /** Siblings share their parent's. */
  private readonly inverses = new Map<Matrix, Matrix | null>();

  constructor(
    private readonly doc: BaseDocument,
    space: GizmoSpace,
    private readonly inDrag: boolean,
  ) {
    this.objects = selectedRoots(doc);
    const [first] = this.objects;
    this.axes = space === 'local' && first ? gizmoAxes(first.getMg()) : Matrix.IDENTITY;
  }

  move(offset: Vector): void {
    const inWorld = this.axes.transformDirection(offset);
    for (const object of this.objects) this.shift(object, inWorld);
  }

  rotate(axis: Vector, angle: number): void {
    const inWorld = this.axes.transformDirection(axis).getNormalized();
    this.spread(turnAbout(inWorld, angle));
    for (const object of this.objects) {
      const toParent = this.toParentOf(object);
      if (!toParent) continue;
      const hinge = toParent.transformDirection(inWorld).getNormalized();
      // A mirror reverses the sense of a turn.
      const signed = angle * Math.sign(toParent.getDeterminant());
      const rotation = turnRotation(object.get(ROTATION), hinge, signed);
      editTransform(object, ROTATION, rotation, this.inDrag);
    }
  }

  /** Objects hold no shear, so each of their axes grows by as much as the stretch lengthens it. */
  scale(factors: Vector): void {
    const stretch = this.axes
      .mul(composeMatrix({ position: Vector.ZERO, rotation: Vector.ZERO, scale: factors }))
      .mul(this.axes.getInverse() ?? Matrix.IDENTITY);
    this.spread(stretch);
    for (const object of this.objects) {
      const { v1, v2, v3 } = gizmoAxes(object.getMg());
      const own = { x: v1, y: v2, z: v3 };
      const scale = object.get(SCALE).map((value, name) => {
        const factor = Number(stretch.transformDirection(own[name]).getLength().toPrecision(12));
        return factor === 1 ? value : withoutNoise(value * factor);
      });
      editTransform(object, SCALE, scale, this.inDrag);
    }
  }

  /** Carries the origins round the mean of the selected ones. */
  private spread(change: Matrix): void {
    const selected = [...this.doc.selection.state].filter((node) => node instanceof BaseObject);
    const centre = selected
      .reduce((sum, object) => sum.add(object.getMg().off), Vector.ZERO)
      .scale(1 / selected.length);
    for (const object of this.objects) {
      const arm = object.getMg().off.sub(centre);
      const offset = change.transformDirection(arm).sub(arm);
      if (offset.getLength() > (arm.getLength() + centre.getLength()) * NOISE)
        this.shift(object, offset);
    }
  }

  private toParentOf(object: BaseObject): Matrix | null {
    const matrix = object.getUpMg();
    const inverse = this.inverses.get(matrix) ?? matrix.getInverse();
    this.inverses.set(matrix, inverse);
    return inverse;
  }

  private shift(object: BaseObject, offset: Vector): void {
    const local = this.toParentOf(object)?.transformDirection(offset);
    if (!local) return;
    const least = local.getLength() * NOISE;
    const position = object.get(POSITION).map((value, name) => {
      if (Math.abs(local[name]) <= least) return value;
      const sum = value + local[name];
      return Math.abs(sum) <= least ? 0 : withoutNoise(sum);
    });
    editTransform(object, POSITION, position, this.inDrag);
  }
}
