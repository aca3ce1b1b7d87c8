import * as three from 'three';
import type { LightSample } from './LightSample';
import type { ShadowCasters } from './ShadowCasters';

export type ShadowLight = three.PointLight | three.SpotLight | three.DirectionalLight;

const MAP_SIDE = 2048;
const CUBE_SIDE = 1024;
/** A flat map cannot reach 90 degrees from its axis. */
const WIDEST_CONE = (80 * Math.PI) / 180;
/** What a 24-bit depth can tell apart. */
const LEAST_NEAR_SHARE = 1 / 10000;
const MOST_BLUR_TEXELS = 10;
/** How far a shadow is taken to lie from what casts it, as a share of the radius of all that casts. */
const USUAL_GAP = 0.4;

/** Fits the light's map round the scene. `spread` is the light's apparent radius, in radians. */
export function fitShadow(
  light: ShadowLight,
  casters: ShadowCasters,
  spread: number,
  { index, count }: LightSample,
): void {
  const { shadow } = light;
  const focus = casters.focus.getBoundingSphere(new three.Sphere());
  const isDirectional = light instanceof three.DirectionalLight;
  const side = light instanceof three.PointLight ? CUBE_SIDE : MAP_SIDE;
  const mapWidth = isDirectional
    ? fitParallel(light, casters, focus)
    : fitRays(light, casters, focus);
  // In metres for parallel rays, and otherwise in metres for each metre from the light.
  const texel = mapWidth / side;
  const distance = isDirectional ? 1 : focus.center.distanceTo(light.position) || 1;
  // The blur only has to fill the steps between the samples' shadows.
  const penumbra = (spread * focus.radius * USUAL_GAP) / Math.sqrt(count);
  const blur = three.MathUtils.clamp(penumbra / (texel * distance), 1, MOST_BLUR_TEXELS);
  shadow.radius = blur + index / count / 64;
  shadow.normalBias = texel * (blur + 1.5);
  shadow.mapSize.set(side, side);
  shadow.camera.updateProjectionMatrix();
  shadow.autoUpdate = false;
  shadow.needsUpdate = true;
}

/** Returns the map's width. */
function fitParallel(
  light: three.DirectionalLight,
  { bounds }: ShadowCasters,
  focus: three.Sphere,
): number {
  const depth = bounds.getSize(new three.Vector3()).length() * 1.01;
  const half = focus.radius * 1.02;
  light.position.copy(focus.center);
  Object.assign(light.shadow.camera, { left: -half, right: half, top: half, bottom: -half });
  Object.assign(light.shadow.camera, { near: -depth, far: depth });
  return 2 * half;
}

/** Returns the map's width at one metre. */
function fitRays(
  light: three.PointLight | three.SpotLight,
  { bounds }: ShadowCasters,
  focus: three.Sphere,
): number {
  const { camera } = light.shadow;
  const gap = bounds.distanceToPoint(light.position);
  camera.far = light.distance || (gap + bounds.getSize(new three.Vector3()).length()) * 1.01;
  const toFocus = focus.center.clone().sub(light.position);
  const leastNear = Math.min(
    camera.far * LEAST_NEAR_SHARE,
    (toFocus.length() + focus.radius) / 100,
  );
  camera.near = Math.min(Math.max(gap / 8, leastNear), camera.far / 2);
  if (light instanceof three.PointLight) return 2;

  const axis = new three.Vector3(0, 0, -1).applyQuaternion(light.quaternion);
  const needed =
    toFocus.length() > focus.radius
      ? axis.angleTo(toFocus) + Math.asin(focus.radius / toFocus.length())
      : Infinity;
  const cone = Math.min(light.angle * 1.02, needed * 1.02, WIDEST_CONE);
  light.shadow.focus = cone / light.angle;
  return 2 * Math.tan(cone);
}
