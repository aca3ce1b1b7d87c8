import {
  type BaseObject,
  type Geometry,
  geometryFromPatches,
  ObjectData,
  Oplane,
  param,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';

export const PLANE = {
  width: param.real(1230, 'width', 'Width', { default: 2, min: 0, unit: 'meter' }),
  height: param.real(1231, 'height', 'Height', { default: 2, min: 0, unit: 'meter' }),
  widthSegments: param.integer(1232, 'widthSegments', 'Width Segments', {
    default: 1,
    min: 1,
    max: 500,
  }),
  heightSegments: param.integer(1233, 'heightSegments', 'Height Segments', {
    default: 1,
    min: 1,
    max: 500,
  }),
};

const UP = new Vector(0, 1, 0);

const build = sharedGeometry(
  ({ width, height, widthSegments, heightSegments }: ValuesOf<typeof PLANE>) =>
    geometryFromPatches([
      {
        columns: widthSegments,
        rows: heightSegments,
        pointAt: (u, v) => ({
          position: new Vector((u - 0.5) * width, 0, (v - 0.5) * height),
          normal: UP,
        }),
      },
    ]),
);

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
