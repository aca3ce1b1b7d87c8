import {
  type BaseObject,
  type DescID,
  type Geometry,
  MeshBuilder,
  ObjectData,
  Ocube,
  param,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';
import { countParameter, lengthParameter } from './shapeParameters';

export const CUBE = {
  size: param.vector(1100, 'size', 'Size', { default: Vector.ONE, min: 0, unit: 'meter' }),
  segmentsX: countParameter(1102, 'segmentsX', 'Segments X', 1, [1, 200]),
  segmentsY: countParameter(1103, 'segmentsY', 'Segments Y', 1, [1, 200]),
  segmentsZ: countParameter(1104, 'segmentsZ', 'Segments Z', 1, [1, 200]),
  fillet: lengthParameter(1105, 'fillet', 'Fillet'),
  filletSegments: countParameter(1106, 'filletSegments', 'Fillet Steps', 3, [1, 16]),
};

/** Each face's right and up as seen from outside, as an axis and a sign. */
const FACES = [
  ['x', 1, 'y', 1],
  ['x', -1, 'y', 1],
  ['z', -1, 'y', 1],
  ['z', 1, 'y', 1],
  ['x', 1, 'z', -1],
  ['x', 1, 'z', 1],
] as const;

/** A grid line of a face: where it is on the box inside the fillets, and how far its normal leans over the edge. */
interface Stop {
  readonly inner: number;
  readonly lean: number;
}

/** Each face carries its half of the fillets round it. */
function stopsAlong(half: number, segments: number, filletSteps: number): Stop[] {
  const steps = half === 0 && filletSteps > 0 ? 0 : segments;
  const flat = Array.from({ length: steps + 1 }, (_, step) => ({
    inner: (half * (2 * step - steps)) / (steps || 1),
    lean: 0,
  }));
  const leans = Array.from({ length: filletSteps }, (_, step) =>
    step + 1 === filletSteps ? 1 : Math.tan((((step + 1) / filletSteps) * Math.PI) / 4),
  );
  return [
    ...leans.map((lean) => ({ inner: -half, lean: -lean })).reverse(),
    ...flat,
    ...leans.map((lean) => ({ inner: half, lean })),
  ];
}

const build = sharedGeometry((cube: ValuesOf<typeof CUBE>) => {
  const { size, segmentsX, segmentsY, segmentsZ, filletSegments } = cube;
  const radius = Math.min(cube.fillet, ...size.scale(0.5).toArray());
  const half = size.map((length) => length / 2 - radius);
  const counts = new Vector(segmentsX, segmentsY, segmentsZ);
  const mesh = new MeshBuilder();
  for (const [across, acrossSign, upward, upwardSign] of FACES) {
    const right = Vector.ZERO.map((_, axis) => (axis === across ? acrossSign : 0));
    const up = Vector.ZERO.map((_, axis) => (axis === upward ? upwardSign : 0));
    const out = right.cross(up);
    const centre = out.map((sign, axis) => sign * half[axis]);
    const columns = stopsAlong(half[across], counts[across], radius > 0 ? filletSegments : 0);
    const rows = stopsAlong(half[upward], counts[upward], radius > 0 ? filletSegments : 0);
    mesh.addGrid(columns.length - 1, rows.length - 1, (column, row) => {
      const [x, y] = [columns[column] ?? { inner: 0, lean: 0 }, rows[row] ?? { inner: 0, lean: 0 }];
      const normal = out.add(right.scale(x.lean)).sub(up.scale(y.lean)).getNormalized();
      return {
        position: centre.add(right.scale(x.inner)).sub(up.scale(y.inner)).add(normal.scale(radius)),
        normal,
        u: 0.5 + (x.inner + x.lean * radius) / (size[across] || 1),
        v: 0.5 + (y.inner + y.lean * radius) / (size[upward] || 1),
      };
    });
  }
  return mesh.toGeometry();
});

class Cube extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(CUBE));
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    return !id.equals(CUBE.filletSegments.id) || object.get(CUBE.fillet) > 0;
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
