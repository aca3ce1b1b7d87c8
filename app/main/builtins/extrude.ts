import {
  type BaseObject,
  childCurves,
  extrudeCurve,
  type Geometry,
  ObjectData,
  Oextrude,
  param,
  registerObjectPlugin,
  Vector,
} from '../sdk';
import { CAPS, countParameter } from './shapeParameters';

export const EXTRUDE = {
  depth: param.real(1000, 'depth', 'Depth', { default: 0.2, unit: 'meter' }),
  direction: param.cycle(
    1001,
    'direction',
    'Direction',
    [
      [0, 'Auto'],
      [1, 'X'],
      [2, 'Y'],
      [3, 'Z'],
    ],
    { tabs: true },
  ),
  segments: countParameter(1002, 'segments', 'Segments', 1, [1, 200]),
  hasCaps: CAPS,
};

const DIRECTIONS = [null, new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1)] as const;

class Extrude extends ObjectData {
  override readonly usesChildren = true;

  override getGeometry(object: BaseObject): Geometry {
    const { direction, ...options } = object.getAll(EXTRUDE);
    return extrudeCurve(childCurves(object).flat(), {
      ...options,
      direction: DIRECTIONS[direction],
    });
  }

  override getBubbleHelp(): string {
    return 'Pulls out the splines under it. One that lies within another makes a hole.';
  }
}

registerObjectPlugin({
  id: Oextrude,
  key: 'extrude',
  name: 'Extrude',
  icon: 'extrude',
  description: Object.values(EXTRUDE),
  data: Extrude,
});
