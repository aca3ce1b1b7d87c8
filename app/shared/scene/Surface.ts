import { Vector } from '../data/Vector';
import { type Texture, textureType } from './Texture';

export const AlphaMode = { OPAQUE: 0, MASK: 1, BLEND: 2 } as const;
export type AlphaMode = (typeof AlphaMode)[keyof typeof AlphaMode];

/** Whether each map holds sRGB colour or plain data. Channels are used as glTF uses them. */
export const MAP_SLOTS = {
  baseColorMap: 'color',
  metallicRoughnessMap: 'data',
  normalMap: 'data',
  occlusionMap: 'data',
  emissionMap: 'color',
  sheenColorMap: 'color',
  sheenRoughnessMap: 'data',
  transmissionMap: 'data',
  thicknessMap: 'data',
  specularMap: 'data',
  specularColorMap: 'color',
  clearcoatMap: 'data',
  clearcoatRoughnessMap: 'data',
  clearcoatNormalMap: 'data',
  iridescenceMap: 'data',
  iridescenceThicknessMap: 'data',
  anisotropyMap: 'data',
} as const;

export type MapSlot = keyof typeof MAP_SLOTS;
export const MAP_SLOT_NAMES = Object.keys(MAP_SLOTS) as readonly MapSlot[];

/** A material's numbers, in the terms of glTF's metallic-roughness model. Colours are linear. */
export interface SurfaceFactors {
  readonly baseColor: Vector;
  readonly metallic: number;
  readonly roughness: number;
  readonly normalStrength: number;
  readonly occlusionStrength: number;
  readonly emission: Vector;
  readonly emissionStrength: number;
  readonly sheenColor: Vector;
  readonly sheenRoughness: number;
  readonly transmission: number;
  readonly ior: number;
  /** In the mesh's own space. At 0 the surface is a thin wall. */
  readonly thickness: number;
  readonly attenuationColor: Vector;
  /** How far white light goes before it has the attenuation colour. At 0 nothing is absorbed. */
  readonly attenuationDistance: number;
  /** 20 divided by the Abbe number. */
  readonly dispersion: number;
  readonly specular: number;
  readonly specularColor: Vector;
  readonly clearcoat: number;
  readonly clearcoatRoughness: number;
  readonly clearcoatNormalStrength: number;
  readonly iridescence: number;
  readonly iridescenceIor: number;
  /** In nanometres, as is the maximum. */
  readonly iridescenceThicknessMin: number;
  readonly iridescenceThicknessMax: number;
  readonly anisotropy: number;
  readonly anisotropyRotation: number;
  readonly opacity: number;
  readonly alphaMode: AlphaMode;
  readonly alphaCutoff: number;
  readonly doubleSided: boolean;
  readonly unlit: boolean;
}

/** How a material looks. The viewport and exporters read this, and never a material's parameters. */
export type Surface = SurfaceFactors & Readonly<Record<MapSlot, Texture>>;

const emptyMaps = Object.fromEntries(
  MAP_SLOT_NAMES.map((slot) => [slot, textureType.getDefault()]),
);

/** How an object with no material looks. */
export const DEFAULT_SURFACE: Surface = {
  ...(emptyMaps as Record<MapSlot, Texture>),
  baseColor: new Vector(0.6),
  metallic: 0,
  roughness: 0.5,
  normalStrength: 1,
  occlusionStrength: 1,
  emission: Vector.ZERO,
  emissionStrength: 1,
  sheenColor: Vector.ZERO,
  sheenRoughness: 0,
  transmission: 0,
  ior: 1.5,
  thickness: 0,
  attenuationColor: Vector.ONE,
  attenuationDistance: 0,
  dispersion: 0,
  specular: 1,
  specularColor: Vector.ONE,
  clearcoat: 0,
  clearcoatRoughness: 0,
  clearcoatNormalStrength: 1,
  iridescence: 0,
  iridescenceIor: 1.3,
  iridescenceThicknessMin: 100,
  iridescenceThicknessMax: 400,
  anisotropy: 0,
  anisotropyRotation: 0,
  opacity: 1,
  alphaMode: AlphaMode.OPAQUE,
  alphaCutoff: 0.5,
  doubleSided: false,
  unlit: false,
};
