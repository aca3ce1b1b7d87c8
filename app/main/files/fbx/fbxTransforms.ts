import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import type { FbxObject } from './FbxObject';

export const DEGREE = Math.PI / 180;
/** The first axis turns first. */
const ROTATION_ORDERS = ['xyz', 'xzy', 'yzx', 'yxz', 'zxy', 'zyx'];
const Inherit = { SCALE_AFTER_ROTATION: 0, PLAIN: 1, NO_SCALE: 2 };
const { ZERO, ONE } = Vector;

/** A model's property as it is at rest, or at some time. */
export type ReadVector = (model: FbxObject, name: string, fallback?: Vector) => Vector;

export const atRest: ReadVector = (model, name, fallback) => model.vector(name, fallback);

const moved = (position: Vector): Matrix => composeMatrix({ position, rotation: ZERO, scale: ONE });
export const scaled = (scale: Vector): Matrix =>
  composeMatrix({ position: ZERO, rotation: ZERO, scale });
export const inverted = (matrix: Matrix): Matrix => matrix.getInverse() ?? Matrix.IDENTITY;
const product = (...matrices: Matrix[]): Matrix => matrices.reduce((all, next) => all.mul(next));

export function turned(degrees: Vector, order = 'xyz'): Matrix {
  let matrix = Matrix.IDENTITY;
  for (const only of order) {
    const rotation = degrees.map((angle, axis) => (axis === only ? angle * DEGREE : 0));
    if (!rotation.equals(ZERO))
      matrix = composeMatrix({ position: ZERO, rotation, scale: ONE }).mul(matrix);
  }
  return matrix;
}

/** Metres in one of the file's units, which it gives in centimetres. */
export function unitOf(settings: FbxObject): number {
  const centimetres = settings.number('UnitScaleFactor', 1);
  return (centimetres > 0 ? centimetres : 1) / 100;
}

/** From the file's axes and units to Plinth's. */
export function conversionOf(settings: FbxObject): Matrix {
  const axis = (name: string, usual: number): Vector => {
    const values = [0, 0, 0];
    values[settings.number(name, usual)] = settings.number(`${name}Sign`, 1) < 0 ? -1 : 1;
    return Vector.fromArray(values);
  };
  const axes = Matrix.fromAxes(ZERO, axis('CoordAxis', 0), axis('UpAxis', 1), axis('FrontAxis', 2));
  return scaled(new Vector(unitOf(settings))).mul(inverted(axes));
}

/** Relative to the parent, in the file's axes and units, with pivots and offsets folded in. */
export function localMatrix(
  model: FbxObject,
  parent: FbxObject | undefined,
  read: ReadVector,
): Matrix {
  const [turnPivot, scalePivot] = [model.vector('RotationPivot'), model.vector('ScalingPivot')];
  const rotation = product(
    turned(model.vector('PreRotation')),
    turned(read(model, 'Lcl Rotation'), ROTATION_ORDERS[model.number('RotationOrder')]),
    inverted(turned(model.vector('PostRotation'))),
  );
  const scale = scaled(read(model, 'Lcl Scaling', ONE));
  const plain = product(
    moved(read(model, 'Lcl Translation').add(model.vector('RotationOffset')).add(turnPivot)),
    rotation,
    moved(model.vector('ScalingOffset').add(scalePivot).sub(turnPivot)),
    scale,
    moved(scalePivot.scale(-1)),
  );
  const inherit = model.number('InheritType', Inherit.PLAIN);
  if (!parent || inherit === Inherit.PLAIN) return plain;
  const above = scaled(read(parent, 'Lcl Scaling', ONE));
  const inherited = inherit === Inherit.NO_SCALE ? Matrix.IDENTITY : above;
  return product(moved(plain.off), inverted(above), rotation, inherited, scale);
}

/** Moves a model's mesh, but not its children. */
export function geometricMatrix(model: FbxObject): Matrix {
  return product(
    moved(model.vector('GeometricTranslation')),
    turned(model.vector('GeometricRotation')),
    scaled(model.vector('GeometricScaling', ONE)),
  );
}
