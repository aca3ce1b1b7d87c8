import {
  type BaseObject,
  childCurves,
  type Geometry,
  ObjectData,
  Osweep,
  param,
  registerObjectPlugin,
  Spline,
  splineType,
  sweepCurve,
} from '../sdk';
import { CAPS, countParameter } from './shapeParameters';

export const SWEEP = {
  size: param.real(1000, 'profileSize', 'Profile Size', {
    default: 1,
    min: 0,
    unit: 'percent',
    slider: [0, 2],
  }),
  scaleAlong: param.custom(splineType, 1001, 'scaleAlong', 'Scale Along', {
    default: new Spline([0, 1].map((x) => ({ position: { x, y: 1 }, interpolation: 'smooth' }))),
  }),
  twist: param.real(1002, 'twist', 'Twist', {
    unit: 'degree',
    slider: [-2 * Math.PI, 2 * Math.PI],
  }),
  segments: countParameter(1003, 'segments', 'Min. Segments', 48, [1, 1000]),
  hasCaps: CAPS,
};

class Sweep extends ObjectData {
  override readonly usesChildren = true;

  override getGeometry(object: BaseObject): Geometry {
    const [profile = [], ...paths] = childCurves(object);
    const { size, scaleAlong, ...options } = object.getAll(SWEEP);
    const scaleAt = (fraction: number): number => size * scaleAlong.evaluate(fraction);
    return sweepCurve(profile, paths.flat(), { ...options, scaleAt });
  }

  override getBubbleHelp(): string {
    return 'Carries the first spline under it, the profile, along the second, the path.';
  }
}

registerObjectPlugin({
  id: Osweep,
  key: 'sweep',
  name: 'Sweep',
  icon: 'sweep',
  description: Object.values(SWEEP),
  data: Sweep,
});
