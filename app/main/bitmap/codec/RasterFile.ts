import { PlinthError } from '../../../shared/PlinthError';
import type { ImageLayer } from './codecJobs';
import type { Raster } from '../pixels/Raster';

/** A file of a format that sharp does not read, whose header has been accepted. */
export interface RasterFile {
  readonly layers: ImageLayer[];
  /** One of `layers` that is no folder, or else the whole image. */
  decode(layer?: number): Raster | Promise<Raster>;
}

export function requireLength(bytes: Uint8Array, length: number): void {
  if (length > bytes.length)
    throw new Error(`it ends after ${bytes.length} bytes, before its picture does`);
}

/** A sound file that uses a feature which is not read. */
export function unsupported(feature: string): PlinthError {
  return new PlinthError('wrong-format', `Plinth does not read ${feature}`);
}
