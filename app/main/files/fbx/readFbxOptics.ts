import { Vector } from '../../../shared/data/Vector';
import { CAMERA, Projection } from '../../builtins/camera';
import { LIGHT, LightKind } from '../../builtins/light';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Ocamera, Olight } from '../../scene/types/nodeIds';
import type { FbxObject } from './FbxObject';
import { DEGREE } from './fbxTransforms';

const MILLIMETRES_PER_INCH = 25.4;
const Aperture = { BOTH: 0, HORIZONTAL: 1, VERTICAL: 2, FOCAL_LENGTH: 3 };
const LIGHT_KINDS = [LightKind.POINT, LightKind.DIRECTIONAL, LightKind.SPOT, LightKind.AREA];
/** The height of an orthographic view at a zoom of 1, in the file's units. */
const ORTHO_SIZE = 30;
/** An intensity above this already allows for its falling off with distance. */
const BRIGHTEST_SHARE = 10;

/** `unit` is the metres in one of the file's units. */
export function readFbxCamera(camera: FbxObject, unit: number): BaseObject {
  const [filmWidth, filmHeight] = [
    camera.number('FilmWidth', 0.816),
    camera.number('FilmHeight', 0.612),
  ];
  const aspect = filmWidth / filmHeight;
  const mode = camera.number('ApertureMode', Aperture.VERTICAL);
  const angle = camera.number(mode === Aperture.BOTH ? 'FieldOfViewY' : 'FieldOfView', 40) * DEGREE;
  const slope =
    mode === Aperture.FOCAL_LENGTH
      ? (filmHeight * MILLIMETRES_PER_INCH) / 2 / camera.number('FocalLength', 35)
      : Math.tan(angle / 2) / (mode === Aperture.HORIZONTAL ? aspect : 1);
  const object = BaseObject.alloc(Ocamera);
  object.setAll(CAMERA, {
    ...(slope > 0 && { fieldOfView: 2 * Math.atan(slope) }),
    aspect: Number.isFinite(aspect) ? aspect : 0,
    near: camera.number('NearPlane', 10) * unit,
    far: camera.number('FarPlane', 4000) * unit,
  });
  if (camera.number('CameraProjectionType') === 1)
    object.setAll(CAMERA, {
      projection: Projection.ORTHOGRAPHIC,
      height: camera.number('OrthoZoom', 1) * ORTHO_SIZE * unit,
    });
  return object;
}

/** `distance` is from the origin, in metres. */
export function readFbxLight(
  light: FbxObject,
  unit: number,
  distance: number,
  warnings: Set<string>,
): BaseObject {
  const kind = LIGHT_KINDS[light.number('LightType')];
  if (kind === undefined) warnings.add('Volume lights became point lights.');
  if (kind === LightKind.AREA) warnings.add('The size of area lights is not kept.');
  // FBX gives a percentage of full brightness, so the light is made to have that at the origin.
  const share = light.number('Intensity', 100) / 100;
  const reach =
    kind === LightKind.DIRECTIONAL || share > BRIGHTEST_SHARE ? 1 : Math.max(distance, 1);
  const object = BaseObject.alloc(Olight);
  object.setAll(LIGHT, {
    kind: kind ?? LightKind.POINT,
    color: light.vector('Color', Vector.ONE),
    intensity: light.number('CastLightOnObject', 1) ? share * reach ** 2 : 0,
    range: light.number('EnableFarAttenuation') ? light.number('FarAttenuationEnd') * unit : 0,
    castsShadows: light.number('CastShadows', 1) !== 0,
    ...(kind === LightKind.SPOT && {
      innerAngle: (light.number('InnerAngle') * DEGREE) / 2,
      outerAngle: (light.number('OuterAngle', 45) * DEGREE) / 2,
    }),
  });
  return object;
}
