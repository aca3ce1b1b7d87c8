import { Vector } from '../../data/Vector';
import type { MeshBuilder } from './MeshBuilder';
import { frameAlong, pointAt } from './polylines';
import { triangulate } from './triangulate';

/**
 * Closes a flat outline, less the holes that follow it, with a face that looks along the unit vector `facing`.
 * `place` moves each point to where it belongs, and `normal` is where the face then looks.
 */
export function addCap(
  mesh: MeshBuilder,
  rings: readonly (readonly Vector[])[],
  facing: Vector,
  place: (point: Vector) => Vector,
  normal: Vector,
): void {
  const { v1, v2 } = frameAlong(facing);
  const flat = rings.map((ring) =>
    ring.map((point) => new Vector(point.dot(v1), point.dot(v2), 0)),
  );
  const points = rings.flat();
  mesh.addTriangles(
    planarUvs(flat.flat()).map((uv, index) => ({
      ...uv,
      position: place(pointAt(points, index)),
      normal,
    })),
    triangulate(flat),
  );
}

/** Texture coordinates that lay the square round the points over them, upright as seen from +Z. */
function planarUvs(points: readonly Vector[]): { u: number; v: number }[] {
  const bound = (pick: (a: number, b: number) => number): Vector =>
    points.reduce((a, b) => a.map((value, axis) => pick(value, b[axis])), pointAt(points, 0));
  const [low, high] = [bound(Math.min), bound(Math.max)];
  const size = Math.max(high.x - low.x, high.y - low.y) || 1;
  const centre = low.add(high).scale(0.5);
  return points.map(({ x, y }) => ({
    u: 0.5 + (x - centre.x) / size,
    v: 0.5 - (y - centre.y) / size,
  }));
}
