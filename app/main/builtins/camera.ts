import {
  type BaseObject,
  type DescID,
  type Lens,
  ObjectData,
  Ocamera,
  param,
  registerObjectPlugin,
} from '../sdk';

export const Projection = { PERSPECTIVE: 0, ORTHOGRAPHIC: 1 } as const;

export const LensMeasure = { FIELD_OF_VIEW: 0, FOCAL_LENGTH: 1 } as const;

const DEGREE = Math.PI / 180;

export const CAMERA = {
  projection: param.cycle(
    1000,
    'projection',
    'Projection',
    [
      [Projection.PERSPECTIVE, 'Perspective'],
      [Projection.ORTHOGRAPHIC, 'Orthographic'],
    ],
    { tabs: true },
  ),
  measure: param.cycle(1006, 'lens', 'Lens', [
    [LensMeasure.FIELD_OF_VIEW, 'Field of View'],
    [LensMeasure.FOCAL_LENGTH, 'Focal Length'],
  ]),
  fieldOfView: param.real(1001, 'fieldOfView', 'Field of View', {
    default: 40 * DEGREE,
    min: 0.1 * DEGREE,
    max: 179 * DEGREE,
    unit: 'degree',
    slider: true,
  }),
  focalLength: param.real(1007, 'focalLength', 'Focal Length (mm)', {
    shortLabel: 'Focal (mm)',
    default: 50,
    min: 1,
    max: 10000,
    step: 1,
    slider: [12, 200],
  }),
  sensorHeight: param.real(1008, 'sensorHeight', 'Sensor Height (mm)', {
    shortLabel: 'Sensor (mm)',
    default: 24,
    min: 1,
    max: 200,
    step: 1,
  }),
  height: param.real(1002, 'height', 'View Height', { default: 2, min: 0.0001, unit: 'meter' }),
  aspect: param.real(1003, 'aspect', 'Aspect Ratio', { min: 0, step: 0.01 }),
  near: param.real(1004, 'near', 'Near Clip', { default: 0.1, min: 0, unit: 'meter' }),
  far: param.real(1005, 'far', 'Far Clip', { default: 1000, min: 0, step: 1, unit: 'meter' }),
};

class Camera extends ObjectData {
  override getLens(object: BaseObject): Lens {
    const { projection, measure, focalLength, sensorHeight, ...rest } = object.getAll(CAMERA);
    return {
      ...rest,
      fieldOfView:
        measure === LensMeasure.FOCAL_LENGTH
          ? 2 * Math.atan(sensorHeight / 2 / focalLength)
          : rest.fieldOfView,
      kind: projection === Projection.PERSPECTIVE ? 'perspective' : 'orthographic',
    };
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    const isPerspective = object.get(CAMERA.projection) === Projection.PERSPECTIVE;
    const isFocal = object.get(CAMERA.measure) === LensMeasure.FOCAL_LENGTH;
    if (id.equals(CAMERA.measure.id)) return isPerspective;
    if (id.equals(CAMERA.fieldOfView.id)) return isPerspective && !isFocal;
    if (id.equals(CAMERA.focalLength.id) || id.equals(CAMERA.sensorHeight.id))
      return isPerspective && isFocal;
    return !id.equals(CAMERA.height.id) || !isPerspective;
  }
}

registerObjectPlugin({
  id: Ocamera,
  key: 'camera',
  name: 'Camera',
  icon: 'camera',
  description: Object.values(CAMERA),
  data: Camera,
});
