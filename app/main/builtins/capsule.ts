import {
  arcBand,
  type BaseObject,
  type Geometry,
  lineBand,
  Ocapsule,
  registerObjectPlugin,
  revolve,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';
import {
  countParameter,
  RoundShape,
  lengthParameter,
  revolutionOf,
  ROUND,
} from './shapeParameters';

const CAPSULE = {
  radius: lengthParameter(1000, 'radius', 'Radius', 0.25),
  /** From tip to tip. */
  height: lengthParameter(1001, 'height', 'Height', 1),
  segments: countParameter(1002, 'segments', 'Segments', 48, [3, 512]),
  heightSegments: countParameter(1003, 'heightSegments', 'Height Segments', 1, [1, 200]),
  capSegments: countParameter(1004, 'capSegments', 'Cap Segments', 12, [1, 64]),
  ...ROUND,
};

const build = sharedGeometry((capsule: ValuesOf<typeof CAPSULE>) => {
  const { height, heightSegments, capSegments } = capsule;
  const radius = Math.min(capsule.radius, height / 2);
  const y = height / 2 - radius;
  const skin = [
    ...arcBand(new Vector(0, y, 0), radius, Math.PI / 2, 0, capSegments),
    ...lineBand(new Vector(radius, y, 0), new Vector(radius, -y, 0), heightSegments).slice(1, -1),
    ...arcBand(new Vector(0, -y, 0), radius, 0, -Math.PI / 2, capSegments),
  ];
  return revolve([skin], revolutionOf(capsule));
});

class Capsule extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(CAPSULE));
  }
}

registerObjectPlugin({
  id: Ocapsule,
  key: 'capsule',
  name: 'Capsule',
  icon: 'capsule',
  description: Object.values(CAPSULE),
  data: Capsule,
});
