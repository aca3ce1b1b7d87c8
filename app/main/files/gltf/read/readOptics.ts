import { Vector } from '../../../../shared/data/Vector';
import { CAMERA, Projection } from '../../../builtins/camera';
import { LIGHT, LightKind } from '../../../builtins/light';
import { BaseObject } from '../../../scene/nodes/BaseObject';
import { Ocamera, Olight } from '../../../scene/types/nodeIds';
import type { Gltf } from './gltfSchema';

const LIGHT_KINDS = {
  point: LightKind.POINT,
  spot: LightKind.SPOT,
  directional: LightKind.DIRECTIONAL,
};

export function readCamera(camera: Gltf['cameras'][number]): BaseObject {
  const object = BaseObject.alloc(Ocamera);
  if (camera.name) object.setName(camera.name);
  if (camera.type === 'perspective') {
    const { yfov, aspectRatio, znear, zfar } = camera.perspective;
    object.setAll(CAMERA, { fieldOfView: yfov, aspect: aspectRatio, near: znear, far: zfar });
  } else {
    const { xmag, ymag, znear, zfar } = camera.orthographic;
    object.setAll(CAMERA, {
      projection: Projection.ORTHOGRAPHIC,
      height: 2 * Math.abs(ymag),
      aspect: ymag === 0 ? 0 : Math.abs(xmag / ymag),
      near: znear,
      far: zfar,
    });
  }
  return object;
}

export function readLight(
  light: Gltf['extensions']['KHR_lights_punctual']['lights'][number],
): BaseObject {
  const object = BaseObject.alloc(Olight);
  if (light.name) object.setName(light.name);
  object.setAll(LIGHT, {
    kind: LIGHT_KINDS[light.type],
    color: Vector.fromArray(light.color),
    intensity: light.intensity,
    range: light.range,
    innerAngle: light.spot.innerConeAngle,
    outerAngle: light.spot.outerConeAngle,
  });
  return object;
}
