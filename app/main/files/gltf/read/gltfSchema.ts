import { z } from 'zod';
import { materialSchema } from './materialSchema';

export type Gltf = z.output<ReturnType<typeof gltfSchema>>;
export type GltfNode = Gltf['nodes'][number];

/** The schema of an index into the file's list of this name. */
export type IndexInto = (list: string) => z.ZodNumber;

export const COMPONENT_BYTES = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 } as const;
export const ELEMENT_SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };

/** An accessor with no data behind it is filled with zeros, so its count alone decides what it costs. */
const MOST_ELEMENTS = 2 ** 27;

const size = z.int().min(0);
const count = size.max(MOST_ELEMENTS);
const name = z.string().catch('');
const extras = z.unknown().optional();
const componentType = z.literal([5120, 5121, 5122, 5123, 5125, 5126]);
const numbers = (length: number): z.ZodArray<z.ZodNumber> => z.array(z.number()).length(length);
const list = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).default([]);

const camera = z.discriminatedUnion('type', [
  z.object({
    name,
    extras,
    type: z.literal('perspective'),
    perspective: z.object({
      yfov: z.number(),
      aspectRatio: z.number().default(0),
      znear: z.number(),
      zfar: z.number().default(0),
    }),
  }),
  z.object({
    name,
    extras,
    type: z.literal('orthographic'),
    orthographic: z.object({
      xmag: z.number(),
      ymag: z.number(),
      znear: z.number(),
      zfar: z.number(),
    }),
  }),
]);

const light = z.object({
  name,
  extras,
  type: z.enum(['point', 'spot', 'directional']),
  color: numbers(3).default([1, 1, 1]),
  intensity: z.number().default(1),
  range: z.number().default(0),
  spot: z
    .object({
      innerConeAngle: z.number().default(0),
      outerConeAngle: z.number().default(Math.PI / 4),
    })
    .prefault({}),
});

/** The part of glTF 2.0 that Plinth reads, with the specification's defaults. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the Gltf type is inferred from it
export function gltfSchema(indexInto: IndexInto) {
  const bufferView = indexInto('bufferViews');
  const accessor = indexInto('accessors');
  const byteOffset = size.default(0);
  const range = { buffer: indexInto('buffers'), byteOffset, byteLength: size };
  const imageSource = z.object({ source: indexInto('images').optional() });
  const nodes = list(indexInto('nodes'));
  const weights = z.array(z.number()).optional();

  const meshopt = z.object({
    ...range,
    byteStride: size.max(256),
    count,
    mode: z.string(),
    filter: z.string().optional(),
  });
  const primitive = z.object({
    attributes: z.record(z.string(), accessor),
    indices: accessor.optional(),
    material: indexInto('materials').optional(),
    mode: size.max(6).default(4),
    targets: list(z.record(z.string(), accessor)),
    extensions: z
      .object({
        KHR_draco_mesh_compression: z
          .object({ bufferView, attributes: z.record(z.string(), size) })
          .optional(),
        KHR_materials_variants: z
          .object({
            mappings: list(z.object({ material: indexInto('materials'), variants: list(size) })),
          })
          .optional(),
      })
      .optional(),
  });

  return z.object({
    asset: z.object({ copyright: name, extras }),
    extras,
    extensionsRequired: list(z.string()),
    buffers: list(z.object({ uri: z.string().optional(), byteLength: size })),
    bufferViews: list(
      z.object({
        ...range,
        // Some exporters write 0 for data that is tightly packed.
        byteStride: size.transform((stride) => stride || undefined).optional(),
        extensions: z.object({ EXT_meshopt_compression: meshopt.optional() }).optional(),
      }),
    ),
    accessors: list(
      z.object({
        bufferView: bufferView.optional(),
        byteOffset,
        componentType,
        normalized: z.boolean().default(false),
        count,
        type: z.enum(['SCALAR', 'VEC2', 'VEC3', 'VEC4', 'MAT2', 'MAT3', 'MAT4']),
        sparse: z
          .object({
            count,
            indices: z.object({ bufferView, byteOffset, componentType }),
            values: z.object({ bufferView, byteOffset }),
          })
          .optional(),
      }),
    ),
    images: list(
      z.object({
        name,
        uri: z.string().optional(),
        mimeType: name,
        bufferView: bufferView.optional(),
      }),
    ),
    samplers: list(
      z.object({ magFilter: size, minFilter: size, wrapS: size, wrapT: size }).partial(),
    ),
    textures: list(
      imageSource.extend({
        sampler: indexInto('samplers').optional(),
        extensions: z
          .object({ EXT_texture_webp: imageSource, EXT_texture_avif: imageSource })
          .partial()
          .optional(),
      }),
    ),
    materials: list(materialSchema(indexInto('textures')).extend({ extras })),
    meshes: list(z.object({ name, extras, primitives: list(primitive), weights })),
    cameras: list(camera),
    nodes: list(
      z.object({
        name,
        extras,
        weights,
        children: nodes,
        skin: indexInto('skins').optional(),
        mesh: indexInto('meshes').optional(),
        camera: indexInto('cameras').optional(),
        matrix: numbers(16).optional(),
        translation: numbers(3).optional(),
        rotation: numbers(4).optional(),
        scale: numbers(3).optional(),
        extensions: z
          .object({
            KHR_lights_punctual: z.object({ light: indexInto('lights') }),
            EXT_mesh_gpu_instancing: z.object({ attributes: z.record(z.string(), accessor) }),
          })
          .partial()
          .optional(),
      }),
    ),
    scene: indexInto('scenes').optional(),
    scenes: list(z.object({ name, extras, nodes })),
    animations: list(
      z.object({
        name,
        channels: list(
          z.object({
            sampler: size,
            target: z.object({ node: indexInto('nodes').optional(), path: z.string() }),
          }),
        ),
        samplers: list(
          z.object({
            input: accessor,
            output: accessor,
            interpolation: z.enum(['STEP', 'LINEAR', 'CUBICSPLINE']).catch('LINEAR'),
          }),
        ),
      }),
    ),
    skins: list(
      z.object({ name, extras, joints: nodes, inverseBindMatrices: accessor.optional() }),
    ),
    extensions: z
      .object({
        KHR_lights_punctual: z.object({ lights: list(light) }).prefault({}),
        KHR_materials_variants: z.object({ variants: list(z.object({ name })) }).prefault({}),
      })
      .prefault({}),
  });
}
