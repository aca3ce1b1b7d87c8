import { DirectionalLight, Group, type Matrix4, PointLight, SpotLight } from 'three';
import type { ViewLight } from '../../../../shared/protocol/viewportMessages';

/** Each light adds uniforms to every shader, and WebGL promises room for few. */
const MOST_LIGHTS = 16;
const CLASSES = { point: PointLight, spot: SpotLight, directional: DirectionalLight };

type Light = PointLight | SpotLight | DirectionalLight;

/** The scene's own lights. */
export class SceneLights {
  readonly group = new Group();
  private readonly lights = new Map<number, Light>();

  show(object: number, source: ViewLight | undefined, matrix: Matrix4): void {
    let light = this.lights.get(object);
    if (light && !(source && light instanceof CLASSES[source.kind])) {
      light.removeFromParent().dispose();
      this.lights.delete(object);
      light = undefined;
    }
    if (!source) return;
    if (!light) {
      light = createLight(source);
      this.lights.set(object, light);
      this.group.add(light);
    }
    light.matrix.copy(matrix);
    light.matrixWorldNeedsUpdate = true;
    light.color.fromArray(source.color);
    light.intensity = source.intensity;
    if (!(light instanceof DirectionalLight)) light.distance = source.range;
    if (!(light instanceof SpotLight)) return;
    light.angle = source.outerAngle;
    light.penumbra = source.outerAngle > 0 ? 1 - source.innerAngle / source.outerAngle : 0;
  }

  /** Call it before drawing. */
  limit(): void {
    for (const [index, light] of this.group.children.entries()) light.visible = index < MOST_LIGHTS;
  }
}

function createLight({ kind }: ViewLight): Light {
  const light = new CLASSES[kind]();
  light.matrixAutoUpdate = false;
  if ('target' in light) {
    light.target.position.set(0, 0, -1);
    light.add(light.target);
  }
  return light;
}
