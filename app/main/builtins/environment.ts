import {
  type BaseObject,
  type DescID,
  ObjectData,
  Oenvironment,
  param,
  registerObjectPlugin,
  textureType,
} from '../sdk';

export const ENVIRONMENT = {
  image: param.custom(textureType, 1000, 'image', 'Image'),
  intensity: param.real(1001, 'intensity', 'Intensity', {
    default: 1,
    min: 0,
    unit: 'percent',
    slider: [0, 4],
  }),
  // The key `rotation` is the object's own.
  angle: param.real(1002, 'angle', 'Image Rotation', {
    unit: 'degree',
    slider: [-Math.PI, Math.PI],
  }),
  isBackground: param.bool(1003, 'background', 'Background', { default: true }),
};

/** A panorama that lights the scene from all round. */
class EnvironmentObject extends ObjectData {
  /** A panorama is neither tiled nor offset. */
  override getDEnabling(_object: BaseObject, id: DescID): boolean {
    return id.at(0).id !== ENVIRONMENT.image.id.at(0).id || id.equals(ENVIRONMENT.image.id);
  }
}

registerObjectPlugin({
  id: Oenvironment,
  key: 'environment',
  name: 'Environment',
  icon: 'environment',
  description: Object.values(ENVIRONMENT),
  data: EnvironmentObject,
});
