import {
  arcBand,
  type BaseObject,
  type Curve,
  type DescID,
  ObjectData,
  Osplinerectangle,
  registerObjectPlugin,
  Vector,
} from '../sdk';
import { countParameter, inPlane, lengthParameter, SPLINE_PLANE } from './shapeParameters';

const RECTANGLE = {
  width: lengthParameter(1000, 'width', 'Width', 1),
  height: lengthParameter(1001, 'height', 'Height', 1),
  rounding: lengthParameter(1002, 'rounding', 'Rounding'),
  roundingSegments: countParameter(1003, 'roundingSegments', 'Rounding Steps', 8, [1, 64]),
  plane: SPLINE_PLANE,
};

const QUARTER = Math.PI / 2;
const CORNERS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

class Rectangle extends ObjectData {
  override getCurve(object: BaseObject): Curve {
    const { width, height, rounding, roundingSegments, plane } = object.getAll(RECTANGLE);
    const radius = Math.min(rounding, width / 2, height / 2);
    const points = CORNERS.flatMap(([x, y], corner) => {
      const centre = new Vector(x * (width / 2 - radius), y * (height / 2 - radius), 0);
      return arcBand(centre, radius, corner * QUARTER, (corner + 1) * QUARTER, roundingSegments);
    })
      .map(({ position }) => inPlane(plane, position.x, position.y))
      .filter((point, index, all) => !all.at(index - 1)?.equals(point));
    return points.length > 0 ? [{ points, isClosed: true }] : [];
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    return !id.equals(RECTANGLE.roundingSegments.id) || object.get(RECTANGLE.rounding) > 0;
  }
}

registerObjectPlugin({
  id: Osplinerectangle,
  key: 'rectangle',
  name: 'Rectangle',
  icon: 'rectangle',
  description: Object.values(RECTANGLE),
  data: Rectangle,
});
