import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import type { Primitive } from '../../../shared/scene/primitives';
import { repairNormals } from './normals';

/** The primitive moved by a matrix, with indices and without tangents. Mirrored faces still face outwards. */
export function transformPrimitive(
  primitive: Primitive,
  matrix: Matrix,
): Primitive & { readonly indices: Uint32Array } {
  const { mode, positions, normals } = primitive;
  const { v1, v2, v3 } = matrix;
  const sign = matrix.getDeterminant() < 0 ? -1 : 1;
  const across = (a: Vector, b: Vector): Vector => a.cross(b).scale(sign);
  const normalMatrix = Matrix.fromAxes(Vector.ZERO, across(v2, v3), across(v3, v1), across(v1, v2));
  const order = primitive.indices ?? new Uint32Array(positions.length / 3).map((_, at) => at);
  const isFlipped = sign < 0 && mode === 'triangles';
  return {
    ...repairNormals({
      ...primitive,
      positions: transformPoints(positions, matrix),
      normals: normals && transformPoints(normals, normalMatrix),
      tangents: undefined,
    }),
    indices: isFlipped ? order.map((_, at) => order[at + 2 - 2 * (at % 3)] ?? 0) : order,
  };
}

export function transformPoints(points: Float32Array, { elements: m }: Matrix): Float32Array {
  const moved = new Float32Array(points.length);
  for (let at = 0; at < points.length; at += 3) {
    const [x, y, z] = [points[at] ?? 0, points[at + 1] ?? 0, points[at + 2] ?? 0];
    moved[at] = m[0] * x + m[3] * y + m[6] * z + m[9];
    moved[at + 1] = m[1] * x + m[4] * y + m[7] * z + m[10];
    moved[at + 2] = m[2] * x + m[5] * y + m[8] * z + m[11];
  }
  return moved;
}
