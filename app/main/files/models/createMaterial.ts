import { Vector } from '../../../shared/data/Vector';
import { messageOf } from '../../../shared/PlinthError';
import {
  AlphaMode,
  DEFAULT_SURFACE,
  type MapSlot,
  type Surface,
} from '../../../shared/scene/Surface';
import {
  imageName,
  type ImageSource,
  type Texture,
  textureType,
} from '../../../shared/scene/Texture';
import { codec } from '../../bitmap/codecClient/CodecClient';
import { readImageSource } from '../../bitmap/read/readImageSource';
import { MATERIAL } from '../../builtins/material';
import { surfaceFromMaps } from '../../bitmap/maps/surfaceFromMaps';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { Mmaterial } from '../../scene/types/nodeIds';

/** The slot that each kind of map ends up in. A bump map does so only if it holds normals. */
const SLOTS = {
  opacity: 'baseColorMap',
  color: 'baseColorMap',
  bump: 'normalMap',
  normal: 'normalMap',
  metallic: 'metallicRoughnessMap',
  gloss: 'metallicRoughnessMap',
  roughness: 'metallicRoughnessMap',
  occlusion: 'occlusionMap',
  emission: 'emissionMap',
} as const satisfies Record<string, MapSlot>;

export type MapKind = keyof typeof SLOTS;
export interface ModelMap extends Partial<Texture> {
  readonly image: ImageSource;
  /** What the values of a roughness or metallic map are multiplied by. */
  readonly factor?: number;
}

export type ModelMaps = Partial<Record<MapKind, ModelMap>>;
export type Factors = { -readonly [Key in keyof Surface]?: Surface[Key] };

/** The roughness whose highlight is about as wide as that of a Phong exponent. */
export function roughnessOfShininess(exponent: number): number {
  return (2 / (Math.max(exponent, 0) + 2)) ** 0.25;
}

/** A tiling and an offset that count V from the bottom, in Plinth's terms. */
export function placeMap(
  [tilesU = 1, tilesV = 1]: readonly number[],
  [offsetU = 0, offsetV = 0]: readonly number[],
): Partial<Omit<Texture, 'image'>> {
  return { tilesU, tilesV, offsetU, offsetV: 1 - tilesV - offsetV };
}

/** A material from the numbers and separate maps of older formats. */
export async function createMaterial(
  name: string,
  factors: Factors,
  maps: ModelMaps,
  warnings: Set<string>,
  signal = new AbortController().signal,
): Promise<BaseMaterial> {
  const surface = { ...DEFAULT_SURFACE, ...factors };
  const { color, opacity, bump, roughness, gloss, metallic } = maps;
  const fill = (kind: MapKind, image?: ImageSource | null): void => {
    const map = maps[kind];
    if (map)
      surface[SLOTS[kind]] = { ...textureType.getDefault(), ...map, image: image ?? map.image };
  };
  const leaveOut = (kind: string, { image }: ModelMap, cause: string): void => {
    warnings.add(`The ${kind} map ${imageName(image)} is not kept: ${cause}.`);
  };
  const pack = async (
    ...kinds: ('color' | 'opacity' | 'roughness' | 'gloss' | 'metallic')[]
  ): Promise<void> => {
    const sources = Object.fromEntries(kinds.map((kind) => [kind, maps[kind]]));
    try {
      const { changes } = await surfaceFromMaps({ name, maps: sources }, DEFAULT_SURFACE, signal);
      Object.assign(surface, changes, { baseColor: surface.baseColor });
      for (const kind of kinds) {
        fill(kind, changes[SLOTS[kind]]?.image);
        if (kind === 'roughness' || kind === 'metallic') surface[kind] *= maps[kind]?.factor ?? 1;
      }
    } catch (error) {
      signal.throwIfAborted();
      for (const kind of kinds) {
        const map = maps[kind];
        if (map && kind !== 'color') leaveOut(kind, map, messageOf(error));
      }
    }
  };

  if (bump && !maps.normal && (await holdsNormals(bump.image))) fill('bump');
  else if (bump) leaveOut('bump', bump, 'materials take normal maps, not heights');
  for (const kind of ['color', 'normal', 'occlusion', 'emission'] as const) fill(kind);
  // Black beside a map means that the map alone gives the colour.
  if (color && surface.baseColor.equals(Vector.ZERO)) surface.baseColor = Vector.ONE;
  if (maps.emission && surface.emission.equals(Vector.ZERO)) surface.emission = Vector.ONE;
  if (opacity && opacity.image === color?.image) surface.alphaMode = AlphaMode.BLEND;
  else if (opacity) await pack('opacity', 'color');
  if (surface.opacity < 1) surface.alphaMode = AlphaMode.BLEND;
  if (roughness ?? gloss ?? metallic) await pack('metallic', roughness ? 'roughness' : 'gloss');

  const brightest = Math.max(1, ...surface.emission.toArray());
  surface.emission = surface.emission.scale(1 / brightest);
  surface.emissionStrength *= brightest;
  const material = BaseMaterial.alloc(Mmaterial);
  if (name) material.setName(name);
  material.setAll(MATERIAL, surface);
  return material;
}

/** Exporters put both heights and normals under "bump". Normals are blue on the whole; heights are grey. */
async function holdsNormals(image: ImageSource): Promise<boolean> {
  try {
    const bytes = await readImageSource(image);
    const { rgba } = await codec.run('preview', { bytes, content: 'data', maxSize: 16 });
    const sum = (channel: number): number =>
      rgba.reduce((total, value, at) => total + (at % 4 === channel ? value : 0), 0);
    return sum(2) > 1.3 * Math.max(sum(0), sum(1));
  } catch {
    // It cannot be read, so its name must tell.
    return /norm|nrm|_n\./i.test(imageName(image));
  }
}
