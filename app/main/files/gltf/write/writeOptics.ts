import type { Camera, Document } from '@gltf-transform/core';
import { KHRLightsPunctual, type Light } from '@gltf-transform/extensions';
import { clamp } from '../../../../shared/clamp';
import type { Lens, LightSource } from '../../../../shared/scene/optics';
import { USUAL_SOFTNESS } from '../../../builtins/light';
import { clampColor } from './clampColor';

/** How far a value moves off a limit that glTF excludes, in metres or radians. */
const MARGIN = 1e-4;
/** For an orthographic camera, which glTF does not let see without limit. */
const DISTANT = 1e6;
/** Like a panel, it fades from its axis to its sides. */
const AREA_AS_SPOT = { kind: 'spot', range: 0, innerAngle: 0, outerAngle: Math.PI / 2 } as const;

/** A perspective camera with no far limit gets Infinity. */
export function writeCamera(
  document: Document,
  name: string,
  lens: Lens,
  warnings: Set<string>,
): Camera {
  const isPerspective = lens.kind === 'perspective';
  const near = lens.near > 0 ? lens.near : isPerspective ? MARGIN : 0;
  const unlimited = isPerspective ? Infinity : clamp(near * 2, DISTANT, Number.MAX_VALUE);
  const far = lens.far > near ? lens.far : unlimited;
  if (near !== lens.near || (far === Infinity ? 0 : far) !== lens.far)
    warnings.add(`The clipping range of the camera "${name}" was changed to one that glTF allows.`);

  const camera = document.createCamera(name).setType(lens.kind).setZNear(near).setZFar(far);
  const aspect = lens.aspect > 0 ? lens.aspect : null;
  if (isPerspective)
    return camera.setYFov(clamp(lens.fieldOfView, MARGIN, Math.PI - MARGIN)).setAspectRatio(aspect);
  const halfHeight = Math.max(lens.height, MARGIN) / 2;
  const halfWidth = clamp(halfHeight * (aspect ?? 1), Number.MIN_VALUE, Number.MAX_VALUE);
  return camera.setYMag(halfHeight).setXMag(halfWidth);
}

export function writeLight(
  document: Document,
  name: string,
  light: LightSource,
  warnings: Set<string>,
): Light {
  if (light.kind === 'area') {
    warnings.add(
      `glTF has no area lights, so "${name}" became a wide spot light of the same intensity.`,
    );
  }
  const hasOwnSoftness = light.kind !== 'area' && light.softness !== USUAL_SOFTNESS;
  if (!light.castsShadows || hasOwnSoftness)
    warnings.add(`The shadow settings of "${name}" are not kept: glTF has none.`);
  const source =
    light.kind === 'area' ? { ...light, ...AREA_AS_SPOT } : { ...light, kind: light.kind };
  const outerAngle = clamp(source.outerAngle, MARGIN, Math.PI / 2);
  return document
    .createExtension(KHRLightsPunctual)
    .createLight(name)
    .setType(source.kind)
    .setColor(clampColor(source.color))
    .setIntensity(Math.max(source.intensity, 0))
    .setRange(source.range > 0 && source.kind !== 'directional' ? source.range : null)
    .setInnerConeAngle(clamp(source.innerAngle, 0, outerAngle - MARGIN))
    .setOuterConeAngle(outerAngle);
}
