import type { Material } from 'three';
import type { ViewSurface } from '../../../../shared/protocol/viewportMessages';
import { MAP_SLOT_NAMES, type MapSlot } from '../../../../shared/scene/Surface';
import type { Paint } from './Batch';
import { type ImageCache, imageKey } from './ImageCache';
import type { Shape } from './Shape';
import { SlotTexture } from './SlotTexture';
import {
  createSurfaceMaterial,
  shaderFor,
  type SurfaceMaterial,
  updateSurfaceMaterial,
} from './surfaceMaterial';

/** A material of the scene. It fetches images and holds GPU resources only once something is drawn with it. */
export class SurfacePaint implements Paint {
  private readonly textures = new Map<MapSlot, SlotTexture>();
  /** By their shader and the layout of the shapes that they serve. */
  private readonly materials = new Map<string, SurfaceMaterial>();
  /** By layout, those that show the surface as it is now. */
  private readonly fresh = new Map<string, SurfaceMaterial>();
  /** That of the image cache when the textures were last looked up. */
  private imagesVersion: number | null = null;

  constructor(
    private surface: ViewSurface,
    private readonly images: ImageCache,
  ) {}

  get imageKeys(): string[] {
    return MAP_SLOT_NAMES.flatMap((slot) => {
      const map = this.surface.maps[slot];
      return map ? imageKey(map.image, slot) : [];
    });
  }

  setSurface(surface: ViewSurface): void {
    this.surface = surface;
    this.imagesVersion = null;
  }

  materialFor(shape: Shape): Material {
    if (this.imagesVersion !== this.images.version) this.updateTextures();
    const fresh = this.fresh.get(shape.layout);
    if (fresh) return fresh;
    const shader = shaderFor(this.surface, shape);
    const key = `${shader} ${shape.layout}`;
    const material = this.materials.get(key) ?? createSurfaceMaterial(shader);
    this.fresh.set(shape.layout, material);
    this.materials.set(key, material);
    updateSurfaceMaterial(material, this.surface, shape, (slot) => {
      const texture = this.textures.get(slot)?.texture;
      // A map that names coordinates which the shape lacks would not compile.
      return texture && shape.has(`uv${texture.channel as 0 | 1 | 2 | 3}`) ? texture : null;
    });
    return material;
  }

  /** The paint stays usable. */
  release(): void {
    for (const { texture } of this.textures.values()) texture.dispose();
    for (const material of this.materials.values()) material.dispose();
    this.textures.clear();
    this.materials.clear();
    this.imagesVersion = null;
  }

  private updateTextures(): void {
    this.imagesVersion = this.images.version;
    this.fresh.clear();
    for (const slot of MAP_SLOT_NAMES) {
      const map = this.surface.maps[slot];
      const before = this.textures.get(slot);
      if (map) {
        const image = this.images.get(map.image, slot);
        const texture = before?.fits(image, map) ? before : new SlotTexture(image, map);
        texture.place(map);
        this.textures.set(slot, texture);
      } else {
        this.textures.delete(slot);
      }
      if (before !== this.textures.get(slot)) before?.texture.dispose();
    }
  }
}
