import {
  type BaseObject,
  childCurves,
  type DescID,
  type Geometry,
  latheCurve,
  ObjectData,
  Olathe,
  param,
  registerObjectPlugin,
} from '../sdk';
import { CAPS, countParameter } from './shapeParameters';

const FULL_TURN = 2 * Math.PI;

const LATHE = {
  angle: param.real(1000, 'angle', 'Angle', {
    default: FULL_TURN,
    min: 0,
    max: FULL_TURN,
    unit: 'degree',
    slider: true,
  }),
  segments: countParameter(1001, 'segments', 'Segments', 48, [3, 512]),
  hasCaps: CAPS,
};

class Lathe extends ObjectData {
  override readonly usesChildren = true;

  override getGeometry(object: BaseObject): Geometry {
    return latheCurve(childCurves(object).flat(), object.getAll(LATHE));
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    return !id.equals(CAPS.id) || object.get(LATHE.angle) < FULL_TURN;
  }

  override getBubbleHelp(): string {
    return 'Turns the splines under it about its Y axis.';
  }
}

registerObjectPlugin({
  id: Olathe,
  key: 'lathe',
  name: 'Lathe',
  icon: 'lathe',
  description: Object.values(LATHE),
  data: Lathe,
});
