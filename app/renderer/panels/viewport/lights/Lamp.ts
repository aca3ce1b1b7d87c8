import * as three from 'three';
import { RectAreaLightUniformsLib } from 'three/addons/lights/RectAreaLightUniformsLib.js';
import type { ViewLight } from '../../../../shared/protocol/viewportMessages';
import { fitShadow, type ShadowLight } from './fitShadow';
import { type LightSample, pointInDisc, pointInSquare } from './LightSample';
import type { ShadowCasters } from './ShadowCasters';

/** The apparent radius of a light whose softness is 1. */
const WIDEST_SPREAD = (15 * Math.PI) / 180;
const LEAST_CONE = 1e-4;
const FORWARD = new three.Vector3(0, 0, -1);
const CLASSES = {
  point: three.PointLight,
  spot: three.SpotLight,
  directional: three.DirectionalLight,
  area: three.PointLight,
};

RectAreaLightUniformsLib.init();

/** One light of the scene, as three draws it. */
export class Lamp {
  private readonly matrix = new three.Matrix4();
  /** For an area light it is dark, and only casts the shadows. */
  private readonly light: ShadowLight;
  private readonly panel: three.RectAreaLight | null;

  constructor(
    public source: ViewLight,
    matrix: three.Matrix4,
  ) {
    this.matrix.copy(matrix);
    const light = (this.light = new CLASSES[source.kind]());
    if ('target' in light) light.add(light.target).target.position.copy(FORWARD);
    this.panel = source.kind === 'area' ? new three.RectAreaLight() : null;
    if (this.panel) Object.assign(light, { decay: 0 });
  }

  shows(source: ViewLight, matrix: three.Matrix4): boolean {
    return this.matrix.equals(matrix) && JSON.stringify(source) === JSON.stringify(this.source);
  }

  /** The source must be of the same kind. */
  set(source: ViewLight, matrix: three.Matrix4): void {
    this.source = source;
    this.matrix.copy(matrix);
  }

  /** The lights to draw this sample with. Without casters they have no shadows. */
  shine(casters: ShadowCasters | null, sample: LightSample): three.Light[] {
    const { light, panel } = this;
    this.place();
    light.castShadow = casters !== null && !casters.bounds.isEmpty();
    if (casters && light.castShadow) {
      const toScene = casters.focus.getCenter(new three.Vector3()).sub(light.position);
      const spread = panel ? this.moveOnPanel(panel, toScene, sample) : this.move(toScene, sample);
      fitShadow(light, casters, spread, sample);
    }
    return panel ? [panel, ...(light.castShadow ? [light] : [])] : [light];
  }

  dispose(): void {
    this.light.removeFromParent().dispose();
  }

  private place(): void {
    const { light, panel, source, matrix } = this;
    const [x, y, z] = [new three.Vector3(), new three.Vector3(), new three.Vector3()];
    matrix.extractBasis(x, y, z);
    light.position.setFromMatrixPosition(matrix);
    // Not decomposed, which a scale of 0 or a shear would spoil.
    light.quaternion.setFromRotationMatrix(new three.Matrix4().lookAt(z, new three.Vector3(), y));
    light.color.fromArray(source.color);
    light.intensity = panel ? 0 : source.intensity;
    if ('distance' in light && !panel) light.distance = source.range;
    if (light instanceof three.SpotLight) {
      light.angle = Math.max(source.outerAngle, LEAST_CONE);
      light.penumbra = 1 - source.innerAngle / light.angle;
    }
    if (!panel) return;
    panel.position.copy(light.position);
    panel.quaternion.copy(light.quaternion);
    panel.color.copy(light.color);
    panel.width = source.width * (x.length() || 1);
    panel.height = source.height * (y.length() || 1);
    panel.intensity = source.intensity / (panel.width * panel.height);
  }

  /** Goes to the sample's point on the panel, and returns the panel's apparent radius. */
  private moveOnPanel(
    { width, height, quaternion }: three.RectAreaLight,
    toScene: three.Vector3,
    sample: LightSample,
  ): number {
    const [u, v] = pointInSquare(sample);
    const offset = new three.Vector3((u - 0.5) * width, (v - 0.5) * height, 0);
    this.light.position.add(offset.applyQuaternion(quaternion));
    return Math.atan2((width + height) / 4, toScene.length());
  }

  /** Likewise on a disc that faces the scene. */
  private move(toScene: three.Vector3, sample: LightSample): number {
    const { light } = this;
    const spread = this.source.softness * WIDEST_SPREAD;
    const offset = new three.Vector3(...pointInDisc(sample), 0).multiplyScalar(Math.tan(spread));
    if (light instanceof three.DirectionalLight) {
      light.target.position.copy(FORWARD).add(offset);
    } else if (toScene.lengthSq() > 0) {
      const facing = new three.Quaternion().setFromUnitVectors(
        FORWARD,
        toScene.clone().normalize(),
      );
      light.position.addScaledVector(offset.applyQuaternion(facing), toScene.length());
    }
    return spread;
  }
}
