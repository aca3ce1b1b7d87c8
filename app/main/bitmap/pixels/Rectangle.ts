import { PlinthError } from '../../../shared/PlinthError';
import type { Raster } from './Raster';

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function wholeOf({ width, height }: Raster): Rectangle {
  return { x: 0, y: 0, width, height };
}

export function checkInside(raster: Raster, { x, y, width, height }: Rectangle): void {
  const isWhole = [x, y, width, height].every((value) => value >>> 0 === value);
  if (isWhole && width * height > 0 && x + width <= raster.width && y + height <= raster.height)
    return;
  throw new PlinthError(
    'invalid-argument',
    `A bitmap of ${raster.width} x ${raster.height} has no part of ${width} x ${height} at ${x}, ${y}`,
  );
}
