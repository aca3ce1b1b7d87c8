import type { Raster } from './Raster';

export type Point = readonly [x: number, y: number];

/** The pixels of a line, ends included, that lie in the raster. What lies far outside costs nothing. */
export function* traceLine(raster: Raster, start: Point, end: Point): Generator<Point> {
  const [x1, y1] = [Math.round(start[0]), Math.round(start[1])];
  const [x2, y2] = [Math.round(end[0]), Math.round(end[1])];
  if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) {
    yield* walk([x1, y1], [x2, y2], raster.width, raster.height);
    return;
  }
  for (const [y, x] of walk([y1, x1], [y2, x2], raster.height, raster.width)) yield [x, y];
}

/** For a line that is no steeper than a diagonal. */
function* walk([x1, y1]: Point, [x2, y2]: Point, width: number, height: number): Generator<Point> {
  const last = Math.min(Math.max(x1, x2), width - 1);
  for (let x = Math.max(Math.min(x1, x2), 0); x <= last; x++) {
    const y = x1 === x2 ? y1 : Math.round(y1 + ((x - x1) * (y2 - y1)) / (x2 - x1));
    if (y >= 0 && y < height) yield [x, y];
  }
}
