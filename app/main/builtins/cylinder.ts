import {
  arcBand,
  type Band,
  type BaseObject,
  type DescID,
  type Geometry,
  lineBand,
  Ocylinder,
  registerObjectPlugin,
  revolve,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';
import {
  CAPS,
  countParameter,
  RoundShape,
  lengthParameter,
  revolutionOf,
  ROUND,
} from './shapeParameters';

export const CYLINDER = {
  radius: lengthParameter(1000, 'radius', 'Radius', 0.5),
  innerRadius: lengthParameter(1001, 'innerRadius', 'Inner Radius'),
  height: lengthParameter(1002, 'height', 'Height', 1),
  segments: countParameter(1003, 'segments', 'Segments', 48, [3, 512]),
  heightSegments: countParameter(1004, 'heightSegments', 'Height Segments', 1, [1, 200]),
  hasCaps: CAPS,
  fillet: lengthParameter(1005, 'fillet', 'Fillet'),
  filletSegments: countParameter(1006, 'filletSegments', 'Fillet Steps', 6, [1, 32]),
  ...ROUND,
};

const QUARTER = Math.PI / 2;

const build = sharedGeometry((cylinder: ValuesOf<typeof CYLINDER>) => {
  const { radius, height, heightSegments, hasCaps, filletSegments } = cylinder;
  const inner = Math.min(cylinder.innerRadius, radius);
  const room = Math.min(height / 2, inner > 0 ? (radius - inner) / 2 : radius);
  const fillet = hasCaps ? Math.min(cylinder.fillet, room) : 0;
  const at = (x: number, y: number): Vector => new Vector(x, y, 0);

  /** `side` is 1 for the outer wall, which runs down, and -1 for the inner one, which runs up. */
  const wall = (x: number, side: number): Band => {
    const y = side * (height / 2 - fillet);
    const straight = lineBand(at(x, y), at(x, -y), heightSegments);
    if (fillet === 0) return straight;
    const [centre, start] = [x - side * fillet, side * QUARTER];
    return [
      ...arcBand(at(centre, y), fillet, start, start - QUARTER, filletSegments),
      ...straight.slice(1, -1),
      ...arcBand(at(centre, -y), fillet, start - QUARTER, start - 2 * QUARTER, filletSegments),
    ];
  };
  const [near, far] = [inner > 0 ? inner + fillet : 0, radius - fillet];
  const cap = (from: number, to: number, y: number): Band =>
    hasCaps ? lineBand(at(from, y), at(to, y)) : [];
  const bands = [
    cap(near, far, height / 2),
    wall(radius, 1),
    cap(far, near, -height / 2),
    inner > 0 ? wall(inner, -1) : [],
  ];
  return revolve(bands, revolutionOf(cylinder, hasCaps));
});

class Cylinder extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(CYLINDER));
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    if (id.equals(CYLINDER.fillet.id)) return object.get(CAPS);
    if (id.equals(CYLINDER.filletSegments.id))
      return object.get(CAPS) && object.get(CYLINDER.fillet) > 0;
    return super.getDEnabling(object, id);
  }
}

registerObjectPlugin({
  id: Ocylinder,
  key: 'cylinder',
  name: 'Cylinder',
  icon: 'cylinder',
  description: Object.values(CYLINDER),
  data: Cylinder,
});
