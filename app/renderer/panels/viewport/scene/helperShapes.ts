import type { Look, Triple, ViewLight } from '../../../../shared/protocol/viewportMessages';
import type { Lens } from '../../../../shared/scene/optics';
import { Shape } from './Shape';

/** Helpers keep their size on screen, so a point is in pixels, from a place that is in metres. */
type Point = readonly [...pixels: Triple, across?: number, up?: number];
type Path = readonly Point[];

const CONE_PIXELS = 64;
const FRUSTUM_PIXELS = 56;
/** For a lens that follows the picture. */
const USUAL_ASPECT = 16 / 9;
// prettier-ignore
const CORNERS = [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]] as const;

/** The shader reads the metres from the normals. */
function outline(paths: readonly Path[]): Shape {
  const ends = paths.flatMap((path) =>
    path.slice(1).flatMap((point, index) => [path[index] ?? point, point]),
  );
  return new Shape({
    mode: 'lines',
    positions: Float32Array.from(ends.flatMap(([x, y, z]) => [x, y, z])),
    normals: Float32Array.from(ends.flatMap(([, , , across = 0, up = 0]) => [across, up, 0])),
  });
}

function circle(radius: number, z: number, steps = 32): Path {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (step / steps) * 2 * Math.PI;
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
}

/** The path in each of the three planes. */
const thrice = (path: Path): Path[] => [
  path,
  path.map(([x, y, z]) => [z, x, y]),
  path.map(([x, y, z]) => [y, z, x]),
];
const spokes = (ends: Path): Path[] => ends.map((end) => [[0, 0, 0], end]);
const along = (from: Point, [x, y, z]: Triple): Path => [
  from,
  [from[0] + x, from[1] + y, from[2] + z, from[3], from[4]],
];
const rectangle = (width: number, height: number, z = 0): Path =>
  CORNERS.map(([x, y]) => [0, 0, z, (x * width) / 2, (y * height) / 2]);
const upMark = (y: number, z: number, up = 0): Path =>
  [-6, 0, 6, -6].map((x) => [x, y + (x === 0 ? 9 : 3), z, 0, up]);

function lightPaths({ kind, innerAngle, outerAngle, width, height }: ViewLight): Path[] {
  const rim = (angle: number, steps?: number): Path =>
    circle(CONE_PIXELS * Math.sin(angle), -CONE_PIXELS * Math.cos(angle), steps);
  switch (kind) {
    case 'point':
      return [circle(6, 0), along([9, 0, 0], [5, 0, 0]), along([-9, 0, 0], [-5, 0, 0])].flatMap(
        thrice,
      );
    case 'spot':
      return [rim(outerAngle), rim(innerAngle), ...spokes(rim(outerAngle, 4))];
    case 'directional':
      return [circle(9, 0), ...circle(9, 0, 6).map((from) => along(from, [0, 0, -32]))];
    case 'area':
      return [rectangle(width, height), circle(6, 0), along([0, 0, 0], [0, 0, -40])];
  }
}

function lensPaths({ kind, fieldOfView, height, aspect: ownAspect }: Lens): Path[] {
  const aspect = ownAspect || USUAL_ASPECT;
  if (kind === 'orthographic') {
    const back = rectangle(height * aspect, height);
    return [
      back,
      circle(6, 0),
      rectangle(height * aspect, height, -FRUSTUM_PIXELS),
      upMark(0, -FRUSTUM_PIXELS, height / 2),
      ...back.map((corner) => along(corner, [0, 0, -FRUSTUM_PIXELS])),
    ];
  }
  const slope = Math.tan(fieldOfView / 2);
  const depth = FRUSTUM_PIXELS / Math.hypot(1, slope, slope * aspect);
  const top = slope * depth;
  const frame: Path = CORNERS.map(([x, y]) => [x * top * aspect, y * top, -depth]);
  return [frame, upMark(top, -depth), ...spokes(frame)];
}

export const NULL_SHAPE = outline(thrice(along([-10, 0, 0], [20, 0, 0])));

/** Helpers that look alike share a shape, and so a draw call. */
const shapes = new Map<string, Shape>();

/** The sign that stands for a light or a camera. */
export function helperShapeOf({ light, lens }: Look): Shape | null {
  const key = light
    ? [light.kind, light.innerAngle, light.outerAngle, light.width, light.height].join()
    : lens && [lens.kind, lens.fieldOfView, lens.height, lens.aspect].join();
  if (!key) return null;
  const shape = shapes.get(key) ?? outline(light ? lightPaths(light) : lens ? lensPaths(lens) : []);
  shapes.set(key, shape);
  return shape;
}

/** Frees the rest, of which scrubbing an angle leaves many. */
export function keepHelperShapes(used: ReadonlySet<Shape>): void {
  for (const [key, shape] of shapes) {
    if (used.has(shape)) continue;
    shape.geometry.dispose();
    shapes.delete(key);
  }
}
