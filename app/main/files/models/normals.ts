import type { Primitive } from '../../../shared/scene/primitives';

/** The normal of the triangle of vertices a, b and c, twice as long as its area. */
export function faceNormal(
  positions: Float32Array,
  a: number,
  b: number,
  c: number,
): [number, number, number] {
  const ux = edge(positions, a, b, 0);
  const uy = edge(positions, a, b, 1);
  const uz = edge(positions, a, b, 2);
  const vx = edge(positions, a, c, 0);
  const vy = edge(positions, a, c, 1);
  const vz = edge(positions, a, c, 2);
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

function edge(positions: Float32Array, from: number, to: number, axis: number): number {
  return (positions[to * 3 + axis] ?? 0) - (positions[from * 3 + axis] ?? 0);
}

/** For each vertex, the mean normal of the triangles that touch any vertex of its group. */
export function smoothNormals(
  { positions, indices = new Uint32Array() }: Primitive,
  groupOf: (vertex: number) => number = (vertex) => vertex,
): Float32Array {
  const sums = new Float64Array(positions.length);
  for (let at = 0; at < indices.length; at += 3) {
    const normal = faceNormal(
      positions,
      indices[at] ?? 0,
      indices[at + 1] ?? 0,
      indices[at + 2] ?? 0,
    );
    for (let corner = 0; corner < 3; corner++) {
      const start = groupOf(indices[at + corner] ?? 0) * 3;
      for (let axis = 0; axis < 3; axis++)
        sums[start + axis] = (sums[start + axis] ?? 0) + (normal[axis] ?? 0);
    }
  }
  const normals = positions.map((_, at) => sums[groupOf(Math.floor(at / 3)) * 3 + (at % 3)] ?? 0);
  for (const start of normalize(normals)) normals[start + 1] = 1;
  return normals;
}

/** Makes the normals one long, in place. Scanners write zeros for those that they do not know. */
export function repairNormals(primitive: Primitive): Primitive {
  const zeros = primitive.normals ? normalize(primitive.normals) : [];
  if (!primitive.normals || zeros.length === 0) return primitive;
  const { normals, ...bare } = primitive;
  if (zeros.length * 3 === normals.length) return bare;
  const smooth = smoothNormals(bare.mode === 'triangles' ? bare : { ...bare, indices: undefined });
  for (const start of zeros) normals.set(smooth.subarray(start, start + 3), start);
  return primitive;
}

/** Returns where the vectors with no length start. */
function normalize(vectors: Float32Array): number[] {
  const zeros: number[] = [];
  for (let start = 0; start < vectors.length; start += 3) {
    const [x, y, z] = [vectors[start] ?? 0, vectors[start + 1] ?? 0, vectors[start + 2] ?? 0];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length === 0) zeros.push(start);
    else {
      vectors[start] = x / length;
      vectors[start + 1] = y / length;
      vectors[start + 2] = z / length;
    }
  }
  return zeros;
}
