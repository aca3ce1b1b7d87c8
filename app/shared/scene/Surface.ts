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
  opacity: 1,
  alphaMode: AlphaMode.OPAQUE,
  alphaCutoff: 0.5,
  doubleSided: false,
  unlit: false,
};
