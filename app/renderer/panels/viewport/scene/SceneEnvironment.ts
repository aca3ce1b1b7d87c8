import type { Scene, Texture } from 'three';
import type { ViewEnvironment } from '../../../../shared/protocol/viewportMessages';
import { type ImageCache, panoramaKey } from './ImageCache';
import type { SceneLights } from './SceneLights';

/** Beside the scene's own lights the studio only fills the shadows, and gives metal something to mirror. */
const STUDIO_FILL = 0.3;

/** The scene's environment objects. Of several, the newest counts. */
export class SceneEnvironment {
  private readonly environments = new Map<number, ViewEnvironment>();

  constructor(
    private readonly images: ImageCache,
    private readonly lights: SceneLights,
  ) {}

  get imageKeys(): string[] {
    return [...this.environments.values()].map(({ image }) => panoramaKey(image));
  }

  show(object: number, environment: ViewEnvironment | undefined): void {
    if (environment) this.environments.set(object, environment);
    else this.environments.delete(object);
  }

  /** Call it before drawing. The studio stands in while there is no panorama to show. */
  light(world: Scene, studio: Texture, mayBeBackground = true): void {
    const environment = this.environments.get(Math.max(...this.environments.keys()));
    const panorama = environment ? this.images.getPanorama(environment.image) : null;
    const shown = panorama ? environment : undefined;
    world.environment = panorama ?? studio;
    world.background = mayBeBackground && shown?.isBackground ? panorama : null;
    const studioIntensity = this.lights.isEmpty ? 1 : STUDIO_FILL;
    world.environmentIntensity = world.backgroundIntensity = shown?.intensity ?? studioIntensity;
    world.environmentRotation.y = world.backgroundRotation.y = shown?.angle ?? 0;
  }
}
