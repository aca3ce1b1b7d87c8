import {
  arcBand,
  type BaseObject,
  type Curve,
  ObjectData,
  Osplinecircle,
  registerObjectPlugin,
  Vector,
} from '../sdk';
import { countParameter, inPlane, lengthParameter, SPLINE_PLANE } from './shapeParameters';

export const CIRCLE = {
  radius: lengthParameter(1000, 'radius', 'Radius', 0.5),
  segments: countParameter(1001, 'segments', 'Segments', 48, [3, 512]),
  plane: SPLINE_PLANE,
};

class Circle extends ObjectData {
  override getCurve(object: BaseObject): Curve {
    const { radius, segments, plane } = object.getAll(CIRCLE);
    const points = arcBand(Vector.ZERO, radius, 0, 2 * Math.PI, segments)
      .slice(0, -1)
      .map(({ position }) => inPlane(plane, position.x, position.y));
    return [{ points, isClosed: true }];
  }
}

registerObjectPlugin({
  id: Osplinecircle,
  key: 'circle',
  name: 'Circle',
  icon: 'circle',
  description: Object.values(CIRCLE),
  data: Circle,
});
