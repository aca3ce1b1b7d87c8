import {
  type BaseTag,
  DEFAULT_SMOOTHING_ANGLE,
  Geometry,
  param,
  registerTagPlugin,
  smoothNormals,
  TagData,
  Tphong,
} from '../sdk';

export const SMOOTHING_TAG = {
  angle: param.real(1000, 'angle', 'Angle Limit', {
    default: DEFAULT_SMOOTHING_ANGLE,
    min: 0,
    max: Math.PI,
    unit: 'degree',
    slider: true,
  }),
};

/** Objects that share a mesh and an angle share the result, and so stay instances. */
const latest = new WeakMap<Geometry, { readonly angle: number; readonly smoothed: Geometry }>();

class SmoothingTag extends TagData {
  override deform(tag: BaseTag, geometry: Geometry): Geometry {
    const angle = tag.get(SMOOTHING_TAG.angle);
    const known = latest.get(geometry);
    if (known?.angle === angle) return known.smoothed;
    const smoothed = Geometry.fromPrimitives(
      geometry.primitives.map((primitive) => smoothNormals(primitive, angle)),
    );
    latest.set(geometry, { angle, smoothed });
    return smoothed;
  }
}

registerTagPlugin({
  id: Tphong,
  key: 'smoothing-tag',
  name: 'Smoothing Tag',
  icon: 'smoothing',
  description: Object.values(SMOOTHING_TAG),
  data: SmoothingTag,
});
