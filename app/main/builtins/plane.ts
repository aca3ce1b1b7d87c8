import {
  type BaseObject,
  type Geometry,
  geometryFromPatches,
  ObjectData,
  Oplane,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
} from '../sdk';
import { countParameter, lengthParameter, ORIENTATION, orientationMatrix } from './shapeParameters';

export const PLANE = {
  width: lengthParameter(1230, 'width', 'Width', 2),
  height: lengthParameter(1231, 'height', 'Height', 2),
  widthSegments: countParameter(1232, 'widthSegments', 'Width Segments', 1, [1, 500]),
  heightSegments: countParameter(1233, 'heightSegments', 'Height Segments', 1, [1, 500]),
  orientation: ORIENTATION,
};

const build = sharedGeometry((plane: ValuesOf<typeof PLANE>) => {
  const { v1: right, v2: normal, v3: down } = orientationMatrix(plane.orientation);
  return geometryFromPatches([
    {
      columns: plane.widthSegments,
      rows: plane.heightSegments,
      pointAt: (u, v) => ({
        position: right.scale((u - 0.5) * plane.width).add(down.scale((v - 0.5) * plane.height)),
        normal,
      }),
    },
  ]);
});

class Plane extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(PLANE));
  }
}

registerObjectPlugin({
  id: Oplane,
  key: 'plane',
  name: 'Plane',
  icon: 'plane',
  description: Object.values(PLANE),
  data: Plane,
});
