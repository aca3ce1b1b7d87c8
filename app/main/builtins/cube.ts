import {
  type BaseObject,
  type Geometry,
  geometryFromPatches,
  ObjectData,
  Ocube,
  param,
  type Parameter,
  type Patch,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';

const segments = (id: number, axis: string): Parameter<number> =>
  param.integer(id, `segments${axis}`, `Segments ${axis}`, { default: 1, min: 1, max: 200 });

export const CUBE = {
  size: param.vector(1100, 'size', 'Size', { default: Vector.ONE, min: 0, unit: 'meter' }),
  segmentsX: segments(1102, 'X'),
  segmentsY: segments(1103, 'Y'),
  segmentsZ: segments(1104, 'Z'),
};

const X = new Vector(1, 0, 0);
const Y = new Vector(0, 1, 0);
const Z = new Vector(0, 0, 1);

/** Each face's right and up, as seen from outside. */
const FACES = [
  [X, Y],
  [X.scale(-1), Y],
  [Z.scale(-1), Y],
  [Z, Y],
  [X, Z.scale(-1)],
  [X, Z],
] as const;

const build = sharedGeometry(({ size, segmentsX, segmentsY, segmentsZ }: ValuesOf<typeof CUBE>) => {
  const counts = new Vector(segmentsX, segmentsY, segmentsZ);
  return geometryFromPatches(
    FACES.map(([right, up]): Patch => {
      const normal = right.cross(up);
      return {
        columns: Math.abs(right.dot(counts)),
        rows: Math.abs(up.dot(counts)),
        pointAt: (u, v) => {
          const onUnitCube = normal
            .scale(0.5)
            .add(right.scale(u - 0.5))
            .add(up.scale(0.5 - v));
          return { position: onUnitCube.map((offset, axis) => offset * size[axis]), normal };
        },
      };
    }),
  );
});

class Cube extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(CUBE));
  }
}

registerObjectPlugin({
  id: Ocube,
  key: 'cube',
  name: 'Cube',
  icon: 'cube',
  description: Object.values(CUBE),
  data: Cube,
});
