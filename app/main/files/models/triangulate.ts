/** Bounds the time that one tangled polygon can take. What is left of it is then cut as a fan. */
const MOST_TESTS = 2e7;

/**
 * Cuts a polygon of n corners, concave or not, into n - 2 triangles that keep its winding.
 * Earcut would drop corners that lie in a line, which changes the count and opens cracks.
 * Corner `c` has its position at `c * stride` in `points`. False if it was too tangled to cut properly.
 */
export function triangulate(
  corners: readonly number[],
  points: ArrayLike<number>,
  stride: number,
  triangles: number[],
): boolean {
  const { length } = corners;
  const [xs, ys] = flatten(corners, points, stride);
  const turn = (a: number, b: number, c: number): number => {
    const [x, y] = [xs[a] ?? 0, ys[a] ?? 0];
    return ((xs[b] ?? 0) - x) * ((ys[c] ?? 0) - y) - ((ys[b] ?? 0) - y) * ((xs[c] ?? 0) - x);
  };
  const isAt = (a: number, b: number): boolean => xs[a] === xs[b] && ys[a] === ys[b];
  const after = corners.map((_, at) => (at + 1) % length);
  const before = corners.map((_, at) => (at + length - 1) % length);
  const isDent = (at: number): boolean => turn(before[at] ?? 0, at, after[at] ?? 0) <= 0;
  // Only a corner that does not bulge can lie inside an ear.
  const dents = new Set<number>();
  for (let at = 0; at < length; at++) if (isDent(at)) dents.add(at);

  let tests = 0;
  const isEar = (a: number, b: number, c: number): boolean => {
    tests++;
    if (dents.has(b)) return false;
    for (const dent of dents) {
      tests++;
      // The bridge to a hole visits its ends twice.
      if (isAt(dent, a) || isAt(dent, b) || isAt(dent, c)) continue;
      if (turn(a, b, dent) >= 0 && turn(b, c, dent) >= 0 && turn(c, a, dent) >= 0) return false;
    }
    return true;
  };
  for (let left = length, tip = 1, misses = 0; left > 2;) {
    const [a, c] = [before[tip] ?? 0, after[tip] ?? 0];
    // Once round with no ear, a corner without area goes; twice round, any does.
    const isForced =
      left === 3 || tests > MOST_TESTS || misses > 2 * left || (misses > left && !turn(a, tip, c));
    if (isForced || isEar(a, tip, c)) {
      triangles.push(corners[a] ?? 0, corners[tip] ?? 0, corners[c] ?? 0);
      after[a] = c;
      before[c] = a;
      dents.delete(tip);
      if (!isDent(a)) dents.delete(a);
      if (!isDent(c)) dents.delete(c);
      left--;
      misses = 0;
    } else misses++;
    tip = c;
  }
  return tests <= MOST_TESTS;
}

/** The corners as seen along the axis that the polygon faces most, running anticlockwise. */
function flatten(
  corners: readonly number[],
  points: ArrayLike<number>,
  stride: number,
): [number[], number[]] {
  const along = (axis: number): number[] =>
    corners.map((corner) => points[corner * stride + axis] ?? 0);
  const [x, y, z] = [along(0), along(1), along(2)];
  let best: [number[], number[]] = [x, y];
  let largest = 0;
  for (const [us, vs] of [best, [y, z], [z, x]] as const) {
    let area = 0;
    for (let at = 0, last = us.length - 1; at < us.length; last = at++)
      area += ((us[last] ?? 0) - (us[at] ?? 0)) * ((vs[last] ?? 0) + (vs[at] ?? 0));
    if (Math.abs(area) <= largest) continue;
    largest = Math.abs(area);
    best = area > 0 ? [us, vs] : [vs, us];
  }
  return best;
}
