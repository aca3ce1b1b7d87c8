import {
  type BaseObject,
  type Curve,
  type DescID,
  type Description,
  expected,
  GeData,
  ID_OBJECTPROPERTIES,
  isPlainArray,
  MSG_DESCRIPTION_COMMAND,
  MSG_DESCRIPTION_POPUP,
  MSG_DESCRIPTION_REMOVE_ENTRY,
  type NodeMessage,
  ObjectData,
  Ospline,
  param,
  registerDataType,
  registerObjectPlugin,
  smoothThrough,
  Vector,
  vectorType,
} from '../sdk';
import { countParameter } from './shapeParameters';

const MOST_POINTS = 500;
const FIRST_POINT_ID = 2000;
const POINTS_GROUP = 1010;

const pointsType = registerDataType<readonly Vector[]>({
  id: 1900040,
  name: 'org.plinth.points',
  mayLink: false,
  getDefault: () => [],
  copy: (points) => Object.freeze([...points]),
  toText: (points) => points.join(' '),
  write: (points) => points.map((point) => vectorType.write(point)),
  read: (plain) =>
    isPlainArray(plain)
      ? plain.map((point) => vectorType.read(point))
      : expected('a list of points'),
});

export const Interpolation = { SMOOTH: 0, LINEAR: 1 } as const;

export const POINT_SPLINE = {
  interpolation: param.cycle(
    1000,
    'interpolation',
    'Type',
    [
      [Interpolation.SMOOTH, 'Smooth'],
      [Interpolation.LINEAR, 'Linear'],
    ],
    { tabs: true },
  ),
  isClosed: param.bool(1001, 'closed', 'Closed'),
  steps: countParameter(1002, 'steps', 'Steps', 12, [1, 32]),
  /** The Attribute Manager shows each as a parameter of its own: `point1`, `point2` and so on. */
  points: param.custom(pointsType, 1003, 'points', 'Points', {
    hidden: true,
    default: [
      new Vector(0.2, 0, 0),
      new Vector(0.35, 0.35, 0),
      new Vector(0.12, 0.8, 0),
      new Vector(0.18, 1, 0),
    ],
  }),
};

const ADD = param.button(1004, 'addPoint', 'Add Point');
const INSERT = param.popup(1005, 'insertPoint', 'Insert Point');
const REMOVE = param.popup(1006, 'removePoint', 'Remove Point');

const indexOf = (id: DescID): number => id.at(0).id - FIRST_POINT_ID;
const pointsOf = (object: BaseObject): readonly Vector[] => object.get(POINT_SPLINE.points);

/** Halfway to the next point. At the end of an open spline, one more step the same way. */
function withPointAfter(object: BaseObject, index: number): readonly Vector[] {
  const points = pointsOf(object);
  const point = points[index] ?? Vector.ZERO;
  const next = points[index + 1] ?? (object.get(POINT_SPLINE.isClosed) ? points[0] : undefined);
  const before = points[index - 1] ?? point.sub(new Vector(0, 0.25, 0));
  return points.toSpliced(
    index + 1,
    0,
    next ? point.add(next).scale(0.5) : point.scale(2).sub(before),
  );
}

class PointSpline extends ObjectData {
  override getCurve(object: BaseObject): Curve {
    const { interpolation, isClosed, steps, points } = object.getAll(POINT_SPLINE);
    const run = { points, isClosed };
    if (points.length < 2) return [];
    return interpolation === Interpolation.LINEAR ? [run] : smoothThrough([run], steps);
  }

  override getDDescription(object: BaseObject, description: Description): void {
    const { length } = pointsOf(object);
    for (let index = 0; index < Math.min(length, MOST_POINTS); index++) {
      const id = FIRST_POINT_ID + index;
      if (!description.wants(id)) continue;
      const options = { unit: 'meter', removable: length > 2 } as const;
      description.add(
        param.vector(id, `point${index + 1}`, `Point ${index + 1}`, options),
        POINTS_GROUP,
      );
    }
  }

  override getDParameter(object: BaseObject, id: DescID): GeData | undefined {
    const point = indexOf(id) >= 0 && indexOf(id) < MOST_POINTS && pointsOf(object)[indexOf(id)];
    return point ? GeData.of(vectorType, point) : undefined;
  }

  override setDParameter(object: BaseObject, id: DescID, data: GeData): boolean {
    if (!this.getDParameter(object, id)) return false;
    object.set(POINT_SPLINE.points, pointsOf(object).with(indexOf(id), data.get(vectorType)));
    return true;
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    if (id.equals(ADD.id) || id.equals(INSERT.id)) return pointsOf(object).length < MOST_POINTS;
    if (id.equals(REMOVE.id)) return pointsOf(object).length > 2;
    return (
      !id.equals(POINT_SPLINE.steps.id) ||
      object.get(POINT_SPLINE.interpolation) === Interpolation.SMOOTH
    );
  }

  override message(object: BaseObject, message: NodeMessage): void {
    const insertAfter = (index: number): void => {
      if (this.getDEnabling(object, ADD.id))
        object.set(POINT_SPLINE.points, withPointAfter(object, index));
    };
    const remove = (index: number): void => {
      if (this.getDEnabling(object, REMOVE.id))
        object.set(POINT_SPLINE.points, pointsOf(object).toSpliced(index, 1));
    };
    if (message.type === MSG_DESCRIPTION_COMMAND && message.descId.equals(ADD.id)) {
      insertAfter(pointsOf(object).length - 1);
    } else if (message.type === MSG_DESCRIPTION_REMOVE_ENTRY) {
      if (this.getDParameter(object, message.descId)) remove(indexOf(message.descId));
    } else if (message.type === MSG_DESCRIPTION_POPUP) {
      const { descId, chosen, items } = message;
      if (!descId.equals(INSERT.id) && !descId.equals(REMOVE.id)) return;
      const [label, act] = descId.equals(INSERT.id)
        ? ['After Point', insertAfter]
        : ['Point', remove];
      if (chosen !== null) act(chosen);
      else
        for (const id of pointsOf(object).slice(0, MOST_POINTS).keys())
          items.push({ id, label: `${label} ${id + 1}` });
    }
  }
}

registerObjectPlugin({
  id: Ospline,
  key: 'spline',
  name: 'Spline',
  icon: 'spline',
  description: [
    param.group(
      ID_OBJECTPROPERTIES,
      'Object',
      [
        ...Object.values(POINT_SPLINE),
        param.group(POINTS_GROUP, '', []),
        ADD,
        param.group(1011, '', [INSERT, REMOVE], { columns: 2 }),
      ],
      { open: true },
    ),
  ],
  data: PointSpline,
});
