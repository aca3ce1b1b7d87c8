import { type Box2, Matrix4, Plane, Vector2, Vector3, Vector4 } from 'three';
import type { ViewCamera } from '../ViewCamera';
import { forEachSphere } from './forEachSphere';
import type { SceneCopy } from './SceneCopy';
import type { Shape } from './Shape';

const CORNER_COUNTS = { triangles: 3, lines: 2, points: 1 };

/** The objects that reach into a box of the view, hidden behind others or not. A helper counts by its origin. */
export function pickInBox(
  scene: SceneCopy,
  view: ViewCamera,
  box: Box2,
  hasHelpers: boolean,
): number[] {
  const walls = wallsOf(view, box.clone().expandByScalar(0.5));
  const found = new Set<number>();
  const [matrix, origin] = [new Matrix4(), new Vector3()];
  for (const batch of scene.surfaces.batches) {
    forEachSphere(batch, ({ center, radius }, slot) => {
      let depth = Infinity;
      for (const wall of walls) depth = Math.min(depth, wall.distanceToPoint(center));
      const node = batch.objects[slot];
      if (!(depth >= -radius) || node === undefined || found.has(node)) return;
      if (depth > radius || reachesInside(batch.shape, batch.matrixAt(slot, matrix), walls))
        found.add(node);
    });
  }
  for (const batch of hasHelpers ? scene.helpers.batches : []) {
    for (const [slot, node] of batch.objects.entries()) {
      const shown = view.project(origin.setFromMatrixPosition(batch.matrixAt(slot, matrix)));
      if (shown && box.containsPoint(shown)) found.add(node);
    }
  }
  return [...found];
}

/** The planes round what the box shows, facing inwards. */
function wallsOf(view: ViewCamera, { min, max }: Box2): Plane[] {
  const corners = [min, new Vector2(max.x, min.y), max, new Vector2(min.x, max.y)];
  const sides = corners.map((corner, index) => {
    const point = view.pointAt(corner);
    const edge = view.pointAt(corners[(index + 1) % corners.length] ?? corner).sub(point);
    const inwards = view.sightTo(point).cross(edge).normalize();
    return new Plane().setFromNormalAndCoplanarPoint(inwards, point);
  });
  const { origin, direction } = view.rayThrough(view.size.clone().divideScalar(2));
  return [...sides, new Plane().setFromNormalAndCoplanarPoint(direction, origin)];
}

function reachesInside(
  { geometry, mode }: Shape,
  matrix: Matrix4,
  walls: readonly Plane[],
): boolean {
  // The transpose takes a plane into the object's space, even where the matrix has no inverse.
  const toLocal = matrix.clone().transpose();
  const localWalls = walls.map(({ normal, constant }) => {
    const { x, y, z, w } = new Vector4(normal.x, normal.y, normal.z, constant).applyMatrix4(
      toLocal,
    );
    return new Plane(new Vector3(x, y, z), w);
  });
  const { index } = geometry;
  const positions = geometry.getAttribute('position');
  const corners = Array.from({ length: CORNER_COUNTS[mode] }, () => new Vector3());
  const isBehind = (wall: Plane): boolean =>
    corners.every((corner) => wall.distanceToPoint(corner) < 0);
  for (let first = 0; first < (index ?? positions).count; first += corners.length) {
    corners.forEach((corner, at) =>
      corner.fromBufferAttribute(positions, index?.getX(first + at) ?? first + at),
    );
    if (!localWalls.some(isBehind) && localWalls.reduce(clip, corners).length > 0) return true;
  }
  return false;
}

function clip(polygon: Vector3[], wall: Plane): Vector3[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    const [start, end] = [wall.distanceToPoint(from), wall.distanceToPoint(to)];
    const kept = start >= 0 ? [from] : [];
    return start * end < 0 ? [...kept, from.clone().lerp(to, start / (start - end))] : kept;
  });
}
