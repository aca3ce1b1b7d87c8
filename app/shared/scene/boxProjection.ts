import { Geometry } from './Geometry';
import { ATTRIBUTE_NAMES, ATTRIBUTE_SIZES, type Primitive } from './primitives';

/** For +X, -X, +Y, -Y, +Z and -Z: the axis and sign of U, then of V. Each reads rightly from outside. */
const SIDES = [
  [2, -1, 1, -1],
  [2, 1, 1, -1],
  [0, 1, 2, 1],
  [0, 1, 2, -1],
  [0, 1, 1, -1],
  [0, -1, 1, -1],
] as const;

interface Cube {
  readonly centre: readonly number[];
  readonly side: number;
}

const projected = new WeakMap<Geometry, Geometry>();

export const lacksUvs = ({ mode, uv0 }: Primitive): boolean => mode === 'triangles' && !uv0;

/** The mesh with texture coordinates where it had none, thrown from the six sides of a cube round it. */
export function withBoxProjection(geometry: Geometry): Geometry {
  let result = projected.get(geometry);
  if (!result) {
    const cube = cubeRound(geometry.primitives);
    result = Geometry.fromPrimitives(
      geometry.primitives.map((part) => (lacksUvs(part) ? project(part, cube) : part)),
    );
    projected.set(geometry, result);
  }
  return result;
}

function cubeRound(primitives: readonly Primitive[]): Cube {
  const ranges = [0, 1, 2].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const { positions } of primitives)
      for (let at = axis; at < positions.length; at += 3) {
        const value = positions[at] ?? 0;
        if (value < least) least = value;
        if (value > most) most = value;
      }
    return { middle: (least + most) / 2, size: most - least };
  });
  return {
    centre: ranges.map(({ middle }) => middle),
    side: Math.max(...ranges.map(({ size }) => size)) || 1,
  };
}

/** A vertex is split only where its triangles face different sides. */
function project(primitive: Primitive, { centre, side }: Cube): Primitive {
  const { positions } = primitive;
  const vertexCount = positions.length / 3;
  const corners = primitive.indices ?? Uint32Array.from({ length: vertexCount }, (_, at) => at);
  const copies = new Int32Array(vertexCount * SIDES.length).fill(-1);
  const indices = new Uint32Array(corners.length);
  const originals: number[] = [];
  const uvs: number[] = [];
  const along = (vertex: number, axis: number): number =>
    ((positions[vertex * 3 + axis] ?? 0) - (centre[axis] ?? 0)) / side;
  let facing = 0;
  for (const [at, vertex] of corners.entries()) {
    if (at % 3 === 0) facing = sideFaced(along, vertex, corners[at + 1] ?? 0, corners[at + 2] ?? 0);
    const key = vertex * SIDES.length + facing;
    if (copies[key] === -1) {
      const [uAxis, uSign, vAxis, vSign] = SIDES[facing] ?? SIDES[0];
      copies[key] = originals.push(vertex) - 1;
      uvs.push(0.5 + uSign * along(vertex, uAxis), 0.5 + vSign * along(vertex, vAxis));
    }
    indices[at] = copies[key] ?? 0;
  }
  const attributes = ATTRIBUTE_NAMES.flatMap((name) => {
    const [values, size] = [primitive[name], ATTRIBUTE_SIZES[name]];
    // Tangents follow texture coordinates, so any that came without them are of no use.
    if (!values || name === 'tangents') return [];
    const copied = new Float32Array(originals.length * size).map(
      (_, at) => values[(originals[Math.floor(at / size)] ?? 0) * size + (at % size)] ?? 0,
    );
    return [[name, copied] as const];
  });
  const uv0 = Float32Array.from(uvs);
  return { mode: 'triangles', positions, ...Object.fromEntries(attributes), indices, uv0 };
}

function sideFaced(
  along: (vertex: number, axis: number) => number,
  a: number,
  b: number,
  c: number,
): number {
  let [facing, largest] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const normal =
      (along(b, u) - along(a, u)) * (along(c, v) - along(a, v)) -
      (along(b, v) - along(a, v)) * (along(c, u) - along(a, u));
    if (Math.abs(normal) <= largest) continue;
    largest = Math.abs(normal);
    facing = axis * 2 + Number(normal < 0);
  }
  return facing;
}
