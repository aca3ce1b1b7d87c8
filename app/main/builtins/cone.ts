import {
  type BaseObject,
  type Geometry,
  lineBand,
  Ocone,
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

const CONE = {
  topRadius: lengthParameter(1000, 'topRadius', 'Top Radius'),
  bottomRadius: lengthParameter(1001, 'bottomRadius', 'Bottom Radius', 0.5),
  height: lengthParameter(1002, 'height', 'Height', 1),
  segments: countParameter(1003, 'segments', 'Segments', 48, [3, 512]),
  // The triangles at a tip shade unevenly, so they are kept short.
  heightSegments: countParameter(1004, 'heightSegments', 'Height Segments', 8, [1, 200]),
  hasCaps: CAPS,
  ...ROUND,
};

const build = sharedGeometry((cone: ValuesOf<typeof CONE>) => {
  const { topRadius, bottomRadius, height, heightSegments, hasCaps } = cone;
  const top = new Vector(topRadius, height / 2, 0);
  const bottom = new Vector(bottomRadius, -height / 2, 0);
  const wall = lineBand(top, bottom, heightSegments);
  const bands = hasCaps
    ? [lineBand(new Vector(0, top.y, 0), top), wall, lineBand(bottom, new Vector(0, bottom.y, 0))]
    : [wall];
  return revolve(bands, revolutionOf(cone, hasCaps));
});

class Cone extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(CONE));
  }
}

registerObjectPlugin({
  id: Ocone,
  key: 'cone',
  name: 'Cone',
  icon: 'cone',
  description: Object.values(CONE),
  data: Cone,
});
