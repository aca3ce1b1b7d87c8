import {
  arcBand,
  type BaseObject,
  type Geometry,
  lineBand,
  Osphere,
  param,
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

export const SPHERE = {
  radius: lengthParameter(1110, 'radius', 'Radius', 0.5),
  segments: countParameter(1111, 'segments', 'Segments', 48, [3, 512]),
  isHemisphere: param.bool(1112, 'hemisphere', 'Hemisphere'),
  ...ROUND,
};

const build = sharedGeometry((sphere: ValuesOf<typeof SPHERE>) => {
  const { radius, segments, isHemisphere } = sphere;
  const bands = isHemisphere
    ? [
        arcBand(Vector.ZERO, radius, Math.PI / 2, 0, Math.ceil(segments / 4)),
        lineBand(new Vector(radius, 0, 0), Vector.ZERO),
      ]
    : [arcBand(Vector.ZERO, radius, Math.PI / 2, -Math.PI / 2, Math.ceil(segments / 2))];
  return revolve(bands, revolutionOf(sphere));
});

class Sphere extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(SPHERE));
  }
}

registerObjectPlugin({
  id: Osphere,
  key: 'sphere',
  name: 'Sphere',
  icon: 'sphere',
  description: Object.values(SPHERE),
  data: Sphere,
});
