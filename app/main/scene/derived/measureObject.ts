import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { BaseObject } from '../nodes/BaseObject';
import { listPieces } from './pieces';
import { listSubtree } from '../nodes/walk';

/** The size, along its parent's axes, of a box that holds the meshes of the object and all below it. */
export function measureObject(root: BaseObject): Vector {
  return boundsOf([root], root.getUpMg().getInverse() ?? Matrix.IDENTITY).size;
}

/** The box that holds the meshes of the objects and all below them, in the world or in the space that `toSpace` leads to. */
export function boundsOf(
  roots: readonly BaseObject[],
  toSpace = Matrix.IDENTITY,
): { readonly low: Vector; readonly size: Vector } {
  const all = new Box();
  const meshes = new Map<Geometry, Box>();
  for (const object of roots.flatMap((root) => listSubtree(root))) {
    for (const { geometry, matrices } of listPieces(object)) {
      const mesh = meshes.get(geometry) ?? boxOf(geometry);
      meshes.set(geometry, mesh);
      const half = mesh.size.scale(0.5);
      for (const matrix of matrices) {
        const placed = toSpace.mul(object.getMg()).mul(matrix);
        const { v1, v2, v3 } = placed;
        const centre = placed.transformPoint(mesh.low.add(half));
        const reach = half.map(
          (_, axis) =>
            Math.abs(v1[axis]) * half.x + Math.abs(v2[axis]) * half.y + Math.abs(v3[axis]) * half.z,
        );
        all.add(centre.sub(reach));
        all.add(centre.add(reach));
      }
    }
  }
  return all;
}

function boxOf({ primitives }: Geometry): Box {
  const rangeOf = (axis: number): [number, number] => {
    let [low, high] = [Infinity, -Infinity];
    for (const { positions } of primitives)
      for (let at = axis; at < positions.length; at += 3) {
        const value = positions[at] ?? 0;
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    return [low, high];
  };
  const [x, y, z] = [rangeOf(0), rangeOf(1), rangeOf(2)];
  const box = new Box();
  if (x[0] <= x[1]) for (const end of [0, 1] as const) box.add(new Vector(x[end], y[end], z[end]));
  return box;
}

class Box {
  low = new Vector(Infinity);
  private high = new Vector(-Infinity);

  get size(): Vector {
    return this.high.sub(this.low).map((side) => Math.max(side, 0));
  }

  add({ x, y, z }: Vector): void {
    const { low, high } = this;
    this.low = new Vector(Math.min(low.x, x), Math.min(low.y, y), Math.min(low.z, z));
    this.high = new Vector(Math.max(high.x, x), Math.max(high.y, y), Math.max(high.z, z));
  }
}
