import type { BaseContainer } from '../../shared/data/BaseContainer';
import type { Raster } from './pixels/Raster';

/** All that a flat bitmap holds. */
export interface BitmapContent {
  readonly raster: Raster;
  readonly extraChannels: ReadonlyMap<number, Raster>;
  readonly data: BaseContainer;
}

/** A copy in which `change` has made a new raster of the picture and of each extra channel. */
export function copyContent(
  { raster, extraChannels, data }: BitmapContent,
  change: (raster: Raster, isAlpha: boolean) => Raster = (raster, isAlpha) =>
    isAlpha ? copyRaster(raster) : shareRaster(raster),
): BitmapContent {
  return {
    raster: change(raster, false),
    extraChannels: new Map([...extraChannels].map(([key, alpha]) => [key, change(alpha, true)])),
    data: data.getClone(),
  };
}

const sharedBytes = new WeakSet<Uint8Array>();

/** Keeps the pixels as they are now, at no cost: a bitmap copies shared pixels before it changes them. */
export function shareRaster(raster: Raster): Raster {
  sharedBytes.add(raster.bytes);
  return raster;
}

export function isShared({ bytes }: Raster): boolean {
  return sharedBytes.has(bytes);
}

export function copyRaster(raster: Raster): Raster {
  return { ...raster, bytes: new Uint8Array(raster.bytes) };
}
