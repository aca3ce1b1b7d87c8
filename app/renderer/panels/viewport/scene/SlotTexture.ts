import * as three from 'three';
import type { ViewTexture } from '../../../../shared/protocol/viewportMessages';
import { TextureFilter, TextureMinFilter, TextureWrap } from '../../../../shared/scene/Texture';

const WRAPS = {
  [TextureWrap.REPEAT]: three.RepeatWrapping,
  [TextureWrap.CLAMP]: three.ClampToEdgeWrapping,
  [TextureWrap.MIRROR]: three.MirroredRepeatWrapping,
};

const MIN_FILTERS = {
  [TextureMinFilter.AUTOMATIC]: null,
  [TextureMinFilter.NEAREST]: three.NearestFilter,
  [TextureMinFilter.LINEAR]: three.LinearFilter,
  [TextureMinFilter.NEAREST_MIPMAP_NEAREST]: three.NearestMipmapNearestFilter,
  [TextureMinFilter.LINEAR_MIPMAP_NEAREST]: three.LinearMipmapNearestFilter,
  [TextureMinFilter.NEAREST_MIPMAP_LINEAR]: three.NearestMipmapLinearFilter,
  [TextureMinFilter.LINEAR_MIPMAP_LINEAR]: three.LinearMipmapLinearFilter,
};

const samplerKey = ({ wrapU, wrapV, filter, minFilter }: ViewTexture): string =>
  `${wrapU} ${wrapV} ${filter} ${minFilter}`;

/** An image as one slot of a material samples it. */
export class SlotTexture {
  readonly texture: three.Texture;
  private readonly sampler: string;

  constructor(
    private readonly image: three.Texture,
    map: ViewTexture,
  ) {
    const isSmooth = map.filter === TextureFilter.SMOOTH;
    this.sampler = samplerKey(map);
    this.texture = Object.assign(image.clone(), {
      wrapS: WRAPS[map.wrapU],
      wrapT: WRAPS[map.wrapV],
      magFilter: isSmooth ? three.LinearFilter : three.NearestFilter,
      minFilter:
        MIN_FILTERS[map.minFilter] ??
        (isSmooth ? three.LinearMipmapLinearFilter : three.NearestMipmapLinearFilter),
      anisotropy: isSmooth ? 4 : 1,
      matrixAutoUpdate: false,
    });
  }

  /** Whether `place` is enough, which uploads nothing. */
  fits(image: three.Texture, map: ViewTexture): boolean {
    return image === this.image && samplerKey(map) === this.sampler;
  }

  /** three's own transform rotates before it tiles; glTF's does the reverse. */
  place({ offsetU, offsetV, tilesU, tilesV, rotation, uvSet }: ViewTexture): void {
    const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
    this.texture.channel = uvSet;
    // prettier-ignore
    this.texture.matrix.set(
      tilesU * cos, tilesV * sin, offsetU,
      -tilesU * sin, tilesV * cos, offsetV,
      0, 0, 1,
    );
  }
}
