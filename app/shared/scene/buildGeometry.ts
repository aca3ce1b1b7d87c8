import type { Vector } from '../data/Vector';
import { Geometry } from './Geometry';

/** A sheet of quads. `u` runs left to right and `v` top to bottom as seen from the front, each from 0 to 1. */
export interface Patch {
  readonly columns: number;
  readonly rows: number;
  pointAt(u: number, v: number): { readonly position: Vector; readonly normal: Vector };
}

/** One textured primitive from patches. Triangles with no area, as at a sphere's poles, are left out. */
export function geometryFromPatches(patches: readonly Patch[]): Geometry {
  const vertexCount = patches.reduce(
    (sum, { columns, rows }) => sum + (columns + 1) * (rows + 1),
    0,
  );
  const positions = new Float32Array(vertexCount * 3);
  const normals = new Float32Array(vertexCount * 3);
  const uv0 = new Float32Array(vertexCount * 2);
  const indices: number[] = [];
  const coincide = (a: number, b: number): boolean =>
    [0, 1, 2].every((axis) => positions[a * 3 + axis] === positions[b * 3 + axis]);

  let vertex = 0;
  for (const patch of patches) {
    const { columns, rows } = patch;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, vertex++) {
        const { position, normal } = patch.pointAt(column / columns, row / rows);
        positions.set(position.toArray(), vertex * 3);
        normals.set(normal.toArray(), vertex * 3);
        uv0.set([column / columns, row / rows], vertex * 2);
        if (row === 0 || column === 0) continue;
        const above = vertex - columns - 1;
        if (!coincide(above - 1, above)) indices.push(above - 1, vertex - 1, above);
        if (!coincide(vertex - 1, vertex)) indices.push(above, vertex - 1, vertex);
      }
    }
  }
  if (indices.length === 0) return Geometry.EMPTY;
  return Geometry.fromPrimitives([
    { mode: 'triangles', positions, normals, uv0, indices: Uint32Array.from(indices) },
  ]);
}

/** Wraps a generator so that equal settings give the same Geometry, which is then stored and drawn as instances. */
export function sharedGeometry<Settings>(
  build: (settings: Settings) => Geometry,
): (settings: Settings) => Geometry {
  const built = new Map<string, WeakRef<Geometry>>();
  const collected = new FinalizationRegistry<string>((key) => {
    if (!built.get(key)?.deref()) built.delete(key);
  });
  return (settings) => {
    const key = JSON.stringify(settings);
    const known = built.get(key)?.deref();
    if (known) return known;
    const geometry = build(settings);
    built.set(key, new WeakRef(geometry));
    collected.register(geometry, key);
    return geometry;
  };
}
