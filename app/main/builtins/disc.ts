import {
  type BaseObject,
  type Geometry,
  lineBand,
  Odisc,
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

const DISC = {
  radius: lengthParameter(1000, 'radius', 'Radius', 0.5),
  innerRadius: lengthParameter(1001, 'innerRadius', 'Inner Radius'),
  segments: countParameter(1002, 'segments', 'Segments', 48, [3, 512]),
  rings: countParameter(1003, 'rings', 'Rings', 1, [1, 200]),
  ...ROUND,
};

const build = sharedGeometry((disc: ValuesOf<typeof DISC>) => {
  const { radius, innerRadius, rings } = disc;
  const face = lineBand(
    new Vector(Math.min(innerRadius, radius), 0, 0),
    new Vector(radius, 0, 0),
    rings,
  );
  return revolve([face], revolutionOf(disc, false));
});

class Disc extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(DISC));
  }
}

registerObjectPlugin({
  id: Odisc,
  key: 'disc',
  name: 'Disc',
  icon: 'disc',
  description: Object.values(DISC),
  data: Disc,
});
