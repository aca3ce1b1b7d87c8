import { viewFactorsOf, type ViewSurface } from '../../../../shared/protocol/viewportMessages';
import { DEFAULT_SURFACE } from '../../../../shared/scene/Surface';
import type { Paint } from './Batch';
import type { ImageCache } from './ImageCache';
import { SurfacePaint } from './SurfacePaint';

/** The scene's materials, by marker. */
export class Paints {
  private readonly paints = new Map<number, SurfacePaint>();
  private readonly plain: SurfacePaint;

  constructor(private readonly images: ImageCache) {
    this.plain = new SurfacePaint({ ...viewFactorsOf(DEFAULT_SURFACE), maps: {} }, images);
  }

  get(material: number): Paint {
    return this.paints.get(material) ?? this.plain;
  }

  set(material: number, surface: ViewSurface | null): void {
    const paint = this.paints.get(material);
    if (!surface) {
      paint?.release();
      this.paints.delete(material);
    } else if (paint) {
      paint.setSurface(surface);
    } else {
      this.paints.set(material, new SurfacePaint(surface, this.images));
    }
  }

  clear(): void {
    for (const material of this.paints.keys()) this.set(material, null);
  }

  /** Frees the shaders and images of the rest. */
  keepOnly(used: ReadonlySet<Paint>, otherImageKeys: readonly string[]): void {
    const imageKeys = new Set(otherImageKeys);
    for (const paint of this.paints.values()) {
      if (used.has(paint)) for (const key of paint.imageKeys) imageKeys.add(key);
      else paint.release();
    }
    this.images.keepOnly(imageKeys);
  }
}
