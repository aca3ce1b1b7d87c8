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
  fieldOfView: param.real(1001, 'fieldOfView', 'Field of View', {
    default: 40 * DEGREE,
    min: 0.1 * DEGREE,
    max: 179 * DEGREE,
    unit: 'degree',
    slider: true,
  }),
  height: param.real(1002, 'height', 'View Height', { default: 2, min: 0.0001, unit: 'meter' }),
  aspect: param.real(1003, 'aspect', 'Aspect Ratio', { min: 0, step: 0.01 }),
  near: param.real(1004, 'near', 'Near Clip', { default: 0.1, min: 0, unit: 'meter' }),
  far: param.real(1005, 'far', 'Far Clip', { default: 1000, min: 0, step: 1, unit: 'meter' }),
};

class Camera extends ObjectData {
  override getLens(object: BaseObject): Lens {
    const { projection, ...rest } = object.getAll(CAMERA);
    return {
      ...rest,
      kind: projection === Projection.PERSPECTIVE ? 'perspective' : 'orthographic',
    };
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    const isPerspective = object.get(CAMERA.projection) === Projection.PERSPECTIVE;
    return !id.equals(isPerspective ? CAMERA.height.id : CAMERA.fieldOfView.id);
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
