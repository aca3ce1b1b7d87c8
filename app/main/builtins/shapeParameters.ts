import {
  type BaseObject,
  type DescID,
  Matrix,
  ObjectData,
  param,
  type Parameter,
  type Revolution,
  type ValuesOf,
  Vector,
} from '../sdk';

// What the shapes and splines have in common.

const X = new Vector(1, 0, 0);
const Y = new Vector(0, 1, 0);
const Z = new Vector(0, 0, 1);
const TURN = {
  min: -2 * Math.PI,
  max: 2 * Math.PI,
  unit: 'degree',
  slider: [0, 2 * Math.PI],
} as const;

const Orientation = { X: 0, MINUS_X: 1, Y: 2, MINUS_Y: 3, Z: 4, MINUS_Z: 5 } as const;
const SplinePlane = { XY: 0, ZY: 1, XZ: 2 } as const;

export function lengthParameter(
  id: number,
  key: string,
  label: string,
  metres = 0,
): Parameter<number> {
  return param.real(id, key, label, { default: metres, min: 0, unit: 'meter' });
}

export function countParameter(
  id: number,
  key: string,
  label: string,
  count: number,
  [min, max]: readonly [number, number],
): Parameter<number> {
  return param.integer(id, key, label, { default: count, min, max });
}

export const CAPS = param.bool(1310, 'caps', 'Caps', { default: true });

export const ORIENTATION = param.cycle(
  1300,
  'orientation',
  'Orientation',
  [
    [Orientation.X, '+X'],
    [Orientation.MINUS_X, '−X'],
    [Orientation.Y, '+Y'],
    [Orientation.MINUS_Y, '−Y'],
    [Orientation.Z, '+Z'],
    [Orientation.MINUS_Z, '−Z'],
  ],
  { default: Orientation.Y },
);

/** Where a shape's own X and Y go. A plane that stands shows its texture upright. */
const TURNED_AXES = [
  [Z.scale(-1), X],
  [Z, X.scale(-1)],
  [X, Y],
  [X, Y.scale(-1)],
  [X, Z],
  [X.scale(-1), Z.scale(-1)],
] as const;

export function orientationMatrix(orientation: number): Matrix {
  const [x, y] = TURNED_AXES[orientation] ?? [X, Y];
  return Matrix.fromAxes(Vector.ZERO, x, y, x.cross(y));
}

/** The last parameters of every round shape. */
export const ROUND = {
  orientation: ORIENTATION,
  isSliced: param.bool(1301, 'slice', 'Slice'),
  sliceFrom: param.real(1302, 'sliceFrom', 'Slice From', TURN),
  sliceTo: param.real(1303, 'sliceTo', 'Slice To', { ...TURN, default: Math.PI }),
};

export function revolutionOf(
  values: ValuesOf<typeof ROUND> & { readonly segments: number },
  isSolid = true,
): Revolution {
  const { segments, orientation, isSliced, sliceFrom, sliceTo } = values;
  const slice = isSliced ? ([sliceFrom, sliceTo] as const) : null;
  return { segments, slice, isSolid, orientation: orientationMatrix(orientation) };
}

/** A shape with the ROUND parameters. */
export class RoundShape extends ObjectData {
  override getDEnabling(object: BaseObject, id: DescID): boolean {
    const isSliceAngle = id.equals(ROUND.sliceFrom.id) || id.equals(ROUND.sliceTo.id);
    return !isSliceAngle || object.get(ROUND.isSliced);
  }
}

export const SPLINE_PLANE = param.cycle(
  1320,
  'plane',
  'Plane',
  [
    [SplinePlane.XY, 'XY'],
    [SplinePlane.ZY, 'ZY'],
    [SplinePlane.XZ, 'XZ'],
  ],
  { tabs: true },
);

export function inPlane(plane: number, x: number, y: number): Vector {
  if (plane === SplinePlane.ZY) return new Vector(0, y, -x);
  return plane === SplinePlane.XZ ? new Vector(x, 0, -y) : new Vector(x, y, 0);
}
