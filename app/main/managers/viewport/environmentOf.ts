import type { ViewEnvironment } from '../../../shared/protocol/viewportMessages';
import type { ImageSource } from '../../../shared/scene/Texture';
import { ENVIRONMENT } from '../../builtins/environment';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { isSwitchedOff } from '../../scene/parameters/baseParameters';
import { Oenvironment } from '../../scene/types/nodeIds';

type Environment = Omit<ViewEnvironment, 'image'> & { readonly image: ImageSource };

/** Null for any other object, and for an environment that is switched off or has no image. */
export function environmentOf(object: BaseObject): Environment | null {
  if (object.getType() !== Oenvironment || isSwitchedOff(object)) return null;
  const { image: texture, ...rest } = object.getAll(ENVIRONMENT);
  return texture.image && { ...rest, image: texture.image };
}
