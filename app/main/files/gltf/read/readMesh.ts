import type { Accessor } from '@gltf-transform/core';
import { Geometry } from '../../../../shared/scene/Geometry';
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
} from '../../../../shared/scene/primitives';
import { MORPHED, type MorphOffsets, type MorphTarget } from '../../../builtins/morphTargets';
import type { Influences } from '../../../builtins/skinBinding';
import type { VertexAttribute } from '../../../builtins/vertexDataTag';
import { damaged, itemAt } from '../../models/damaged';
import { arrayOf, toFloats } from './decodeAccessors';
import { isJsonObject } from '../extras';
import { MODE_CODES, SEMANTICS } from '../gltfCodes';
import type { Gltf } from './gltfSchema';
import { listFurtherAttributes } from './listFurtherAttributes';
import { readInfluences } from './readSkin';
import { toList } from './toList';
import { withFiniteNumbers } from '../../models/withFiniteNumbers';

type GltfMesh = Gltf['meshes'][number];
type GltfPrimitive = GltfMesh['primitives'][number];
/** An attribute's numbers, `size` to a vertex. */
type ReadAttribute = (
  attributes: Readonly<Record<string, number>>,
  semantic: string,
  size: number,
) => Float32Array | undefined;

export interface ImportedMesh {
  readonly name: string;
  readonly extras: unknown;
  readonly geometry: Geometry;
  /** The index of each part's material. */
  readonly materials: readonly (number | undefined)[];
  /** For each part, the index of its material by that of the variant. */
  readonly variants: readonly ReadonlyMap<number, number>[];
  readonly influences: readonly (Influences | null)[];
  readonly targets: readonly MorphTarget[];
  readonly weights: readonly number[];
  readonly vertexData: readonly VertexAttribute[];
}

export function readMesh(
  mesh: GltfMesh,
  gltf: Gltf,
  accessors: readonly Accessor[],
  warnings: Set<string>,
): ImportedMesh {
  const parts = mesh.primitives.flatMap((definition) => {
    const read = attributeReader(definition, accessors, warnings);
    const primitive = readPrimitive(definition, accessors, read);
    if (primitive) return [{ definition, primitive, read }];
    warnings.add('Mesh parts with nothing to draw were left out.');
    return [];
  });
  const length = parts.reduce((most, part) => Math.max(most, part.definition.targets.length), 0);
  const { names, extras } = takeTargetNames(mesh.extras, length);
  return {
    name: mesh.name,
    extras,
    geometry: Geometry.fromPrimitives(parts.map(({ primitive }) => primitive)),
    materials: parts.map(({ definition }) => definition.material),
    variants: parts.map(({ definition }) => readMappings(definition)),
    influences: parts.map(({ definition: { attributes }, read }) =>
      readInfluences((semantic) => read(attributes, semantic, 4)),
    ),
    targets: Array.from({ length }, (_, index) => ({
      name: names[index] ?? '',
      parts: parts.map(({ definition, primitive, read }): MorphOffsets => {
        const offsets = MORPHED.filter((name) => primitive[name]).flatMap((name) => {
          const values = read(definition.targets[index] ?? {}, SEMANTICS[name], 3);
          return values ? [[name, values] as const] : [];
        });
        return Object.fromEntries(offsets);
      }),
    })),
    weights: mesh.weights ?? [],
    vertexData: parts.flatMap(({ definition: { attributes } }, part) =>
      listFurtherAttributes(attributes, gltf.accessors).map((name) => {
        const accessor = itemAt(accessors, attributes[name] ?? 0);
        const values = withFiniteNumbers(toFloats(accessor, accessor.getElementSize()), warnings);
        return { name, part, values };
      }),
    ),
  };
}

function readMappings({ extensions }: GltfPrimitive): Map<number, number> {
  const mappings = extensions?.KHR_materials_variants?.mappings ?? [];
  return new Map(
    mappings.flatMap(({ material, variants }) => variants.map((variant) => [variant, material])),
  );
}

function takeTargetNames(extras: unknown, count: number): { names: string[]; extras: unknown } {
  if (count === 0 || !isJsonObject(extras) || !Array.isArray(extras.targetNames))
    return { names: [], extras };
  const { targetNames, ...rest } = extras;
  return { names: targetNames.map((name) => (typeof name === 'string' ? name : '')), extras: rest };
}

function attributeReader(
  { attributes: { POSITION } }: GltfPrimitive,
  accessors: readonly Accessor[],
  warnings: Set<string>,
): ReadAttribute {
  const vertexCount = POSITION === undefined ? null : itemAt(accessors, POSITION).getCount();
  return (attributes, semantic, size) => {
    const index = attributes[semantic];
    if (index === undefined || vertexCount === null) return undefined;
    const accessor = itemAt(accessors, index);
    const mayLackLast = size === 4 && /^(COLOR|TANGENT)/.test(semantic);
    if (accessor.getElementSize() !== size && !(mayLackLast && accessor.getElementSize() === 3))
      throw damaged(`accessors[${index}] is a ${accessor.getType()}, which ${semantic} cannot be`);
    if (accessor.getCount() !== vertexCount)
      throw damaged(
        `its ${semantic} has ${accessor.getCount()} elements for ${vertexCount} vertices`,
      );
    return withFiniteNumbers(toFloats(accessor, size), warnings);
  };
}

function readPrimitive(
  definition: GltfPrimitive,
  accessors: readonly Accessor[],
  read: ReadAttribute,
): Primitive | null {
  const attributes: Partial<Record<AttributeName, Float32Array>> = {};
  for (const name of ATTRIBUTE_NAMES)
    attributes[name] = read(definition.attributes, SEMANTICS[name], ATTRIBUTE_SIZES[name]);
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
