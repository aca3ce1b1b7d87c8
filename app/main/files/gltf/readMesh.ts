import type { Accessor } from '@gltf-transform/core';
import { Geometry } from '../../../shared/scene/Geometry';
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
} from '../../../shared/scene/primitives';
import { damaged, itemAt } from './damaged';
import { arrayOf, toFloats } from './decodeAccessors';
import { MODE_CODES, SEMANTICS } from './gltfCodes';
import type { Gltf } from './gltfSchema';
import { withFiniteNumbers } from './withFiniteNumbers';

type GltfMesh = Gltf['meshes'][number];

export interface ImportedMesh {
  readonly name: string;
  readonly geometry: Geometry;
  /** The index of each part's material. */
  readonly materials: readonly (number | undefined)[];
}

export function readMesh(
  mesh: GltfMesh,
  accessors: readonly Accessor[],
  warnings: Set<string>,
): ImportedMesh {
  const parts = mesh.primitives.flatMap((definition) => {
    const primitive = readPrimitive(definition, accessors, warnings);
    if (primitive) return [{ primitive, material: definition.material }];
    warnings.add('Mesh parts with nothing to draw were left out.');
    return [];
  });
  return {
    name: mesh.name,
    geometry: Geometry.fromPrimitives(parts.map(({ primitive }) => primitive)),
    materials: parts.map(({ material }) => material),
  };
}

function readPrimitive(
  definition: GltfMesh['primitives'][number],
  accessors: readonly Accessor[],
  warnings: Set<string>,
): Primitive | null {
  const attributes: Partial<Record<AttributeName, Float32Array>> = {};
  for (const name of ATTRIBUTE_NAMES) {
    const index = definition.attributes[SEMANTICS[name]];
    if (index === undefined) continue;
    const accessor = itemAt(accessors, index);
    const size = ATTRIBUTE_SIZES[name];
    if (accessor.getElementSize() !== size && !(size === 4 && accessor.getElementSize() === 3))
      throw damaged(
        `accessors[${index}] is a ${accessor.getType()}, which ${SEMANTICS[name]} cannot be`,
      );
    attributes[name] = withFiniteNumbers(toFloats(accessor, size), warnings);
  }
  const { positions } = attributes;
  if (!positions) return null;

  const vertexCount = positions.length / 3;
  const stored =
    definition.indices === undefined ? null : arrayOf(itemAt(accessors, definition.indices));
  if (!stored && definition.mode === MODE_CODES.triangles && vertexCount % 3 === 0)
    return vertexCount > 0 ? { ...attributes, positions, mode: 'triangles' } : null;
  if (!stored && definition.mode === MODE_CODES.points)
    return vertexCount > 0 ? { ...attributes, positions, mode: 'points' } : null;
  const order = stored ? new Uint32Array(stored) : new Uint32Array(vertexCount).map((_, at) => at);
  const list = toList(definition.mode, order);
  return list.indices.length > 0 ? { ...attributes, positions, ...list } : null;
}

/** Strips, fans and loops as plain lists. Corners left over at the end draw nothing. */
function toList(code: number, order: Uint32Array): Required<Pick<Primitive, 'mode' | 'indices'>> {
  const { length } = order;
  const build = (
    shapes: number,
    corners: number,
    place: (shape: number, corner: number) => number,
  ): Uint32Array =>
    new Uint32Array(Math.max(shapes, 0) * corners).map(
      (_, at) => order[place(Math.floor(at / corners), at % corners) % length] ?? 0,
    );
  switch (code) {
    case MODE_CODES.points:
      return { mode: 'points', indices: order };
    case MODE_CODES.lines:
      return { mode: 'lines', indices: order.subarray(0, length - (length % 2)) };
    case MODE_CODES.lineLoop:
    case MODE_CODES.lineStrip: {
      const lines = code === MODE_CODES.lineLoop ? length : length - 1;
      return { mode: 'lines', indices: build(lines, 2, (line, end) => line + end) };
    }
    case MODE_CODES.triangleStrip:
      // Every second triangle swaps two corners, so that all face the same way.
      return {
        mode: 'triangles',
        indices: build(
          length - 2,
          3,
          (at, corner) => at + (at % 2 && corner ? 3 - corner : corner),
        ),
      };
    case MODE_CODES.triangleFan:
      return {
        mode: 'triangles',
        indices: build(length - 2, 3, (at, corner) => (corner === 2 ? 0 : at + corner + 1)),
      };
    default:
      return { mode: 'triangles', indices: order.subarray(0, length - (length % 3)) };
  }
}
