import earcut from 'earcut';
import type { Vector } from '../../data/Vector';
import { pointAt } from './polylines';

type Triangle = readonly [number, number, number];

/**
 * Fills the first ring, less the others, as they lie in XY. Returns anticlockwise triangles, as indices into all
 * the rings' points in order. Every edge of a ring is the edge of a triangle, so that walls meet the result.
 */
export function triangulate(rings: readonly (readonly Vector[])[]): number[] {
  const points = rings.flat();
  const keyOf = (from: number, to: number): number => from * points.length + to;
  const starts: number[] = [];
  const edges = new Set<number>();
  let start = 0;
  for (const { length } of rings) {
    starts.push(start);
    for (let index = 0; index < length; index++) {
      const [from, to] = [start + index, start + ((index + 1) % length)];
      edges.add(keyOf(from, to)).add(keyOf(to, from));
    }
    start += length;
  }

  const corners = earcut(
    points.flatMap(({ x, y }) => [x, y]),
    starts.slice(1),
  );
  const pending: Triangle[] = [];
  for (let at = 0; at < corners.length; at += 3) {
    const [a = 0, b = 0, c = 0] = corners.slice(at, at + 3);
    pending.push([a, b, c]);
    edges.add(keyOf(a, b)).add(keyOf(b, c)).add(keyOf(c, a));
  }

  // Earcut passes over points that lie in line with their neighbours, which would leave cracks.
  const split = ([a, b, c]: Triangle): Triangle[] => {
    if (edges.has(keyOf(b, a))) return [];
    const between = pointsBetween(points, a, b).filter((index) => index !== c);
    if (between.length === 0) return [];
    const stops = [a, ...between, b];
    return stops.slice(1).map((to, index) => {
      const from = stops[index] ?? a;
      edges.add(keyOf(to, from));
      if (to !== b) edges.add(keyOf(to, c)).add(keyOf(c, to));
      return [from, to, c];
    });
  };
  const done: number[] = [];
  for (let triangle = pending.pop(); triangle; triangle = pending.pop()) {
    const [a, b, c] = triangle;
    let parts = split(triangle);
    if (parts.length === 0) parts = split([b, c, a]);
    if (parts.length === 0) parts = split([c, a, b]);
    if (parts.length === 0) done.push(a, b, c);
    for (const part of parts) pending.push(part);
  }
  return done;
}

/** The points that lie on the line between two others, in order. */
function pointsBetween(points: readonly Vector[], from: number, to: number): number[] {
  const origin = pointAt(points, from);
  const { x, y } = pointAt(points, to).sub(origin);
  const square = x * x + y * y;
  const found: { index: number; along: number }[] = [];
  points.forEach((point, index) => {
    const [dx, dy] = [point.x - origin.x, point.y - origin.y];
    const along = (dx * x + dy * y) / square;
    if (along > 1e-9 && along < 1 - 1e-9 && Math.abs(dx * y - dy * x) < square * 1e-9)
      found.push({ index, along });
  });
  return found.sort((a, b) => a.along - b.along).map(({ index }) => index);
}
