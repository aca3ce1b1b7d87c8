import { z } from 'zod';

export type GltfMaterial = z.output<ReturnType<typeof materialSchema>>;
export type GltfTextureInfo = NonNullable<GltfMaterial['emissiveTexture']>;

const number = (fallback: number): z.ZodDefault<z.ZodNumber> => z.number().default(fallback);
const pair = (fallback: number): z.ZodDefault<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> =>
  z.tuple([z.number(), z.number()]).default([fallback, fallback]);
const color = (fallback: number): z.ZodDefault<z.ZodArray<z.ZodNumber>> =>
  z.array(z.number()).min(3).max(4).default([fallback, fallback, fallback]);

/** A glTF material with the extensions that Plinth reads, and the specification's defaults. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the GltfMaterial type is inferred from it
export function materialSchema(textureIndex: z.ZodNumber) {
  const uvSet = z.int().min(0);
  const transform = z.object({
    offset: pair(0),
    scale: pair(1),
    rotation: number(0),
    texCoord: uvSet.optional(),
  });
  const textureInfo = z.object({
    index: textureIndex,
    texCoord: uvSet.default(0),
    extensions: z.object({ KHR_texture_transform: transform.prefault({}) }).prefault({}),
  });
  const map = textureInfo.optional();
  const normalMap = textureInfo.extend({ scale: number(1) }).optional();

  return z.object({
    name: z.string().catch(''),
    pbrMetallicRoughness: z
      .object({
        baseColorFactor: color(1),
        baseColorTexture: map,
        metallicFactor: number(1),
        roughnessFactor: number(1),
        metallicRoughnessTexture: map,
      })
      .prefault({}),
    normalTexture: normalMap,
    occlusionTexture: textureInfo.extend({ strength: number(1) }).optional(),
    emissiveTexture: map,
    emissiveFactor: color(0),
    alphaMode: z.enum(['OPAQUE', 'MASK', 'BLEND']).default('OPAQUE'),
    alphaCutoff: number(0.5),
    doubleSided: z.boolean().default(false),
    extensions: z
      .object({
        KHR_materials_anisotropy: z
          .object({
            anisotropyStrength: number(0),
            anisotropyRotation: number(0),
            anisotropyTexture: map,
          })
          .prefault({}),
        KHR_materials_clearcoat: z
          .object({
            clearcoatFactor: number(0),
            clearcoatTexture: map,
            clearcoatRoughnessFactor: number(0),
            clearcoatRoughnessTexture: map,
            clearcoatNormalTexture: normalMap,
          })
          .prefault({}),
        KHR_materials_dispersion: z.object({ dispersion: number(0) }).prefault({}),
        KHR_materials_iridescence: z
          .object({
            iridescenceFactor: number(0),
            iridescenceTexture: map,
            iridescenceIor: number(1.3),
            iridescenceThicknessMinimum: number(100),
            iridescenceThicknessMaximum: number(400),
            iridescenceThicknessTexture: map,
          })
          .prefault({}),
        KHR_materials_specular: z
          .object({
            specularFactor: number(1),
            specularTexture: map,
            specularColorFactor: color(1),
            specularColorTexture: map,
          })
          .prefault({}),
        KHR_materials_volume: z
          .object({
            thicknessFactor: number(0),
            thicknessTexture: map,
            // Some exporters write the infinite default, which JSON turns into null.
            attenuationDistance: number(0).catch(0),
            attenuationColor: color(1),
          })
          .prefault({}),
        KHR_materials_emissive_strength: z.object({ emissiveStrength: number(1) }).prefault({}),
        KHR_materials_ior: z.object({ ior: number(1.5) }).prefault({}),
        KHR_materials_sheen: z
          .object({
            sheenColorFactor: color(0),
            sheenColorTexture: map,
            sheenRoughnessFactor: number(0),
            sheenRoughnessTexture: map,
          })
          .prefault({}),
        KHR_materials_transmission: z
          .object({ transmissionFactor: number(0), transmissionTexture: map })
          .prefault({}),
        KHR_materials_unlit: z.object({}).optional(),
        KHR_materials_pbrSpecularGlossiness: z
          .object({
            diffuseFactor: color(1),
            diffuseTexture: map,
            specularFactor: color(1),
            glossinessFactor: number(1),
            specularGlossinessTexture: map,
          })
          .optional(),
      })
      .prefault({}),
  });
}
