import { Vector } from '../../../shared/data/Vector';
import type { Pixels } from '../../../shared/protocol/pixels';
import { AlphaMode, type MapSlot, type Surface } from '../../../shared/scene/Surface';
import { type ImageSource, textureType } from '../../../shared/scene/Texture';
import { runInSlices, type SlicedWork } from '../../files/pacing/slicedWork';
import { type ChannelSource, packChannels, readFullPixels } from './packChannels';
import { readImageSource } from '../read/readImageSource';
import type { MapRole } from './mapRoles';

interface NamedMaps {
  readonly name: string;
  readonly maps: Partial<Record<MapRole, { image: ImageSource; hasAlpha?: boolean }>>;
}

type Changes = { -readonly [Key in keyof Surface]?: Surface[Key] };

export interface MappedSurface {
  readonly changes: Changes;
  /** The names of the images that had to be made. */
  readonly made: readonly string[];
}

const [RED, GREEN, BLUE, ALPHA] = [0, 1, 2, 3];

/** What the maps change in a surface. Those that glTF keeps in one image, or the other way up, are repacked. */
export async function surfaceFromMaps(
  { name, maps }: NamedMaps,
  current: Surface,
  signal: AbortSignal,
): Promise<MappedSurface> {
  const changes: Changes = {};
  const made: string[] = [];
  const fill = (slot: MapSlot, image: ImageSource | undefined, factors: Changes = {}): void => {
    if (image) Object.assign(changes, factors, { [slot]: { ...textureType.getDefault(), image } });
  };
  const pack = async (kind: string, sources: (ChannelSource | null)[]): Promise<ImageSource> => {
    const image = { name: `${name}_${kind}.png`, bytes: await packChannels(sources, signal) };
    made.push(image.name);
    return image;
  };

  const { color, opacity, normalDx, roughness, gloss, metallic } = maps;
  const colored = color && { baseColor: Vector.ONE };
  if (opacity) {
    const rgb = await colorChannels(color?.image ?? current.baseColorMap.image, 'color');
    const alpha = await channelOf(opacity.image, RED);
    const isInAlpha = alpha && (await runInSlices(findTransparency(alpha.pixels), { signal }));
    const sources = [...rgb, alpha && { ...alpha, channel: isInAlpha ? ALPHA : RED }];
    fill('baseColorMap', await pack('color_opacity', sources), {
      ...colored,
      alphaMode: AlphaMode.BLEND,
    });
  } else {
    const isCutout = color?.hasAlpha && current.alphaMode === AlphaMode.OPAQUE;
    fill('baseColorMap', color?.image, {
      ...colored,
      ...(isCutout && { alphaMode: AlphaMode.MASK }),
    });
  }

  fill('normalMap', maps.normal?.image);
  if (normalDx) {
    const sources = (await colorChannels(normalDx.image, 'data')).map(
      (source) => source && { ...source, isInverted: source.channel === GREEN },
    );
    fill('normalMap', await pack('normal_gl', sources));
  }

  fill('metallicRoughnessMap', (maps.orm ?? maps.metalRough)?.image, { metallic: 1, roughness: 1 });
  const rough = roughness ?? gloss;
  if (rough ?? metallic) {
    const old = current.metallicRoughnessMap.image;
    const sources = [
      null,
      await channelOf(rough?.image ?? old, GREEN, gloss !== undefined),
      await channelOf(metallic?.image ?? old, BLUE),
    ];
    fill('metallicRoughnessMap', await pack('metal_rough', sources), {
      ...(rough && { roughness: 1 }),
      ...(metallic && { metallic: 1 }),
    });
  }

  fill('occlusionMap', (maps.orm ?? maps.occlusion)?.image);
  fill('emissionMap', maps.emission?.image, { emission: Vector.ONE });
  fill('transmissionMap', maps.transmission?.image, { transmission: 1 });
  fill('clearcoatMap', maps.clearcoat?.image, { clearcoat: 1 });
  const coated = { clearcoat: changes.clearcoat ?? (current.clearcoat || 1) };
  fill('clearcoatRoughnessMap', maps.clearcoatRoughness?.image, {
    ...coated,
    clearcoatRoughness: 1,
  });
  fill('clearcoatNormalMap', maps.clearcoatNormal?.image, coated);
  fill('iridescenceMap', maps.iridescence?.image, { iridescence: 1 });
  fill('specularColorMap', maps.specularColor?.image, { specularColor: Vector.ONE });
  fill('sheenColorMap', maps.sheenColor?.image, { sheenColor: Vector.ONE });
  if (maps.sheenRoughness) {
    const alpha = await channelOf(maps.sheenRoughness.image, RED);
    fill('sheenRoughnessMap', await pack('sheen_rough', [null, null, null, alpha]), {
      sheenRoughness: 1,
    });
  }
  return { changes, made };
}

function* findTransparency({ width, height, rgba }: Pixels): SlicedWork<boolean> {
  for (let y = 0; y < height; y++) {
    for (let at = y * width * 4 + ALPHA; at < (y + 1) * width * 4; at += 4)
      if (rgba[at] !== 255) return true;
    yield y / height;
  }
  return false;
}

async function channelOf(
  image: ImageSource | null,
  channel: number,
  isInverted = false,
): Promise<ChannelSource | null> {
  if (!image) return null;
  return {
    pixels: await readFullPixels(await readImageSource(image), 'data'),
    channel,
    isInverted,
  };
}

async function colorChannels(
  image: ImageSource | null,
  content: 'color' | 'data',
): Promise<(ChannelSource | null)[]> {
  const pixels = image && (await readFullPixels(await readImageSource(image), content));
  return [RED, GREEN, BLUE].map((channel) => pixels && { pixels, channel });
}
