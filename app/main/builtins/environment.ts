import type { ImageSource } from '../../shared/scene/Texture';
import { isSwitchedOff } from '../scene/baseParameters';
import { Oenvironment } from '../scene/nodeIds';
import {
  type BaseObject,
  type DescID,
  ObjectData,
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
export interface Environment {
  readonly image: ImageSource;
  readonly intensity: number;
  /** Radians about Y. */
  readonly angle: number;
  readonly isBackground: boolean;
}

/** Null for any other object, and for an environment that is switched off or has no image. */
export function environmentOf(object: BaseObject): Environment | null {
  if (object.getType() !== Oenvironment || isSwitchedOff(object)) return null;
  const { image: texture, ...rest } = object.getAll(ENVIRONMENT);
  return texture.image && { ...rest, image: texture.image };
}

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
