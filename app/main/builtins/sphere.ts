import {
  type BaseObject,
  type Geometry,
  geometryFromPatches,
  ObjectData,
  Osphere,
  param,
  type Patch,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';

export const SPHERE = {
  radius: param.real(1110, 'radius', 'Radius', { default: 0.5, min: 0, unit: 'meter' }),
  segments: param.integer(1111, 'segments', 'Segments', { default: 48, min: 3, max: 512 }),
};

const build = sharedGeometry(({ radius, segments }: ValuesOf<typeof SPHERE>) => {
  const skin: Patch = {
    columns: segments,
    rows: Math.ceil(segments / 2),
    pointAt: (u, v) => {
      // The sine of pi is not quite zero, and the pole's vertices must meet exactly.
      const ring = v === 1 ? 0 : Math.sin(v * Math.PI);
      const heading = ((u % 1) - 0.5) * 2 * Math.PI;
      const normal = new Vector(
        ring * Math.sin(heading),
        Math.cos(v * Math.PI),
        ring * Math.cos(heading),
      );
      return { position: normal.scale(radius), normal };
    },
  };
  return geometryFromPatches([skin]);
});

class Sphere extends ObjectData {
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
