import type { Vector } from '../data/Vector';
import type { Geometry } from './Geometry';
import { MeshBuilder } from './meshing/MeshBuilder';

/** A sheet of quads. `u` runs left to right and `v` top to bottom as seen from the front, each from 0 to 1. */
export interface Patch {
  readonly columns: number;
  readonly rows: number;
  pointAt(u: number, v: number): { readonly position: Vector; readonly normal: Vector };
}

/** One textured primitive from patches. Triangles with no area, as at a sphere's poles, are left out. */
export function geometryFromPatches(patches: readonly Patch[]): Geometry {
  const mesh = new MeshBuilder();
  for (const patch of patches) {
    mesh.addGrid(patch.columns, patch.rows, (column, row) => {
      const [u, v] = [column / patch.columns, row / patch.rows];
      const { position, normal } = patch.pointAt(u, v);
      return { position, normal, u, v };
    });
  }
  return mesh.toGeometry();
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
