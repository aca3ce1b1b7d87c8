import path from 'node:path';
import { countOf } from '../../../shared/countOf';
import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import { messageOf } from '../../../shared/PlinthError';
import {
  AlphaMode,
  DEFAULT_SURFACE,
  MAP_SLOT_NAMES,
  MAP_SLOTS,
  type MapSlot,
  type Surface,
} from '../../../shared/scene/Surface';
import {
  imageName,
  type ImageSource,
  type Texture,
  TextureWrap,
} from '../../../shared/scene/Texture';
import { packChannels, readFullPixels } from '../../bitmap/maps/packChannels';
import { readImageSource } from '../../bitmap/read/readImageSource';
import { toPortableImage } from '../../bitmap/write/toPortableImage';
import { SideFileNames } from '../gltf/write/SideFileNames';
import type { MaterialSnapshot } from '../models/snapshotScene';
import { nameText, numberText } from './statements';

/** MTL has a grey image for each of the values that Plinth packs into one. */
const MAPS: readonly {
  keyword: string;
  slot: MapSlot;
  part?: { channel: number; name: 'roughness' | 'metallic' };
}[] = [
  { keyword: 'map_Kd', slot: 'baseColorMap' },
  { keyword: 'map_d', slot: 'baseColorMap' },
  { keyword: 'map_Ke', slot: 'emissionMap' },
  { keyword: 'norm', slot: 'normalMap' },
  { keyword: 'map_Pr', slot: 'metallicRoughnessMap', part: { channel: 1, name: 'roughness' } },
  { keyword: 'map_Pm', slot: 'metallicRoughnessMap', part: { channel: 2, name: 'metallic' } },
];
const NOT_KEPT = [
  'transmission',
  'thickness',
  'iridescence',
  'anisotropy',
  'specular',
  'unlit',
  'doubleSided',
] as const;

export interface MaterialLibrary {
  /** The images, then the MTL file. */
  readonly files: readonly { path: string; content: Uint8Array }[];
  /** For each material, a name that no other has. */
  readonly names: readonly string[];
}

export async function writeMtl(
  materials: readonly MaterialSnapshot[],
  modelPath: string,
  warnings: Set<string>,
  signal?: AbortSignal,
): Promise<MaterialLibrary> {
  const { dir, name: stem } = path.parse(modelPath);
  const images = materials.flatMap(({ surface }) =>
    MAP_SLOT_NAMES.map((slot) => surface[slot].image),
  );
  const fileNames = new SideFileNames(
    modelPath,
    images.filter((image) => image instanceof Filename),
  );
  const files: { path: string; content: Uint8Array }[] = [];
  const written = new Map<string | Uint8Array, Map<number | undefined, string>>();
  const writeImage = async (
    image: ImageSource,
    { slot, part }: (typeof MAPS)[number],
  ): Promise<string> => {
    const key = image instanceof Filename ? image.path : image.bytes;
    const known = written.get(key)?.get(part?.channel);
    if (known) return known;
    const original = await readImageSource(image);
    const grey = part && { pixels: await readFullPixels(original, 'data'), channel: part.channel };
    const { bytes, mimeType } = grey
      ? { bytes: await packChannels([grey, grey, grey], signal), mimeType: 'image/png' }
      : await toPortableImage(original, MAP_SLOTS[slot]);
    const copyOf =
      image instanceof Filename && Buffer.compare(bytes, original) === 0 ? image : null;
    const imageStem = new Filename(imageName(image)).getStem() + (part ? `_${part.name}` : '');
    const name = fileNames.take(imageStem, mimeType === 'image/png' ? 'png' : 'jpg', copyOf);
    files.push({ path: path.join(dir, name), content: bytes });
    written.set(
      key,
      (written.get(key) ?? new Map<number | undefined, string>()).set(part?.channel, name),
    );
    return name;
  };

  const names = new Set<string>();
  const lostSettings = new Set<string>();
  const losers: string[] = [];
  const lines = ['# Written by Plinth. Colours are linear.'];
  for (const { name: wanted, surface } of materials) {
    const base = nameText(wanted) || 'Material';
    let name = base;
    for (let number = 2; names.has(name); number++) name = `${base}.${number}`;
    names.add(name);
    lines.push('', `newmtl ${name}`, ...listFactors(surface));
    for (const map of MAPS) {
      const { image } = surface[map.slot];
      if (!image || (map.keyword === 'map_d' && surface.alphaMode === AlphaMode.OPAQUE)) continue;
      if (map.part && surface[map.part.name] === 0) continue;
      const strength =
        map.slot === 'normalMap' && surface.normalStrength !== 1
          ? `-bm ${numberText(surface.normalStrength)} `
          : '';
      try {
        lines.push(
          `${map.keyword} ${strength}${optionsOf(surface[map.slot], warnings)}${await writeImage(image, map)}`,
        );
      } catch (error) {
        warnings.add(`The image ${imageName(image)} was left out: ${messageOf(error)}`);
      }
      signal?.throwIfAborted();
    }
    const lost = [
      ...NOT_KEPT.filter((key) => surface[key] !== DEFAULT_SURFACE[key]),
      ...MAP_SLOT_NAMES.filter(
        (slot) => surface[slot].image && !MAPS.some((map) => map.slot === slot),
      ),
    ].map((key) => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
    for (const setting of lost) lostSettings.add(setting);
    if (lost.length > 0) losers.push(wanted);
  }
  if (losers.length > 0) {
    const whose = losers.length === 1 ? `"${losers.join()}"` : countOf(losers.length, 'material');
    warnings.add(`MTL does not keep these of ${whose}: ${[...lostSettings].join(', ')}.`);
  }
  if (names.size > 0)
    files.push({
      path: path.join(dir, `${stem}.mtl`),
      content: Buffer.from(`${lines.join('\n')}\n`),
    });
  return { files, names: [...names] };
}

/** Both the classic statements and those of the PBR extension. */
function listFactors(surface: Surface): string[] {
  const line = (keyword: string, value: number | Vector): string =>
    `${keyword} ${(typeof value === 'number' ? [value] : value.toArray()).map(numberText).join(' ')}`;
  const { baseColor, metallic, roughness, sheenColor, clearcoat } = surface;
  return [
    line('Kd', baseColor),
    line(
      'Ks',
      baseColor.map((value) => value * metallic + 0.04 * (1 - metallic)),
    ),
    line('Ke', surface.emission.scale(surface.emissionStrength)),
    line('Ns', Math.min(2 / roughness ** 4 - 2, 1000)),
    line('Ni', surface.ior),
    line('d', surface.alphaMode === AlphaMode.OPAQUE ? 1 : surface.opacity),
    'illum 2',
    line('Pr', roughness),
    line('Pm', metallic),
    ...(sheenColor.equals(Vector.ZERO) ? [] : [line('Ps', sheenColor)]),
    ...(clearcoat > 0 ? [line('Pc', clearcoat), line('Pcr', surface.clearcoatRoughness)] : []),
  ];
}

function optionsOf(texture: Texture, warnings: Set<string>): string {
  const { tilesU, tilesV, offsetU, offsetV, wrapU, wrapV } = texture;
  if (
    texture.rotation !== 0 ||
    texture.uvSet !== 0 ||
    wrapU !== wrapV ||
    wrapU === TextureWrap.MIRROR
  )
    warnings.add('MTL does not keep the rotation, UV set or mirrored or mixed wrapping of a map.');
  const option = (name: string, u: number, v: number, usual: number): string =>
    u === usual && v === usual ? '' : `${name} ${numberText(u)} ${numberText(v)} ${usual} `;
  const isClamped = wrapU === TextureWrap.CLAMP && wrapV === TextureWrap.CLAMP;
  return (
    option('-s', tilesU, tilesV, 1) +
    option('-o', offsetU, 1 - tilesV - offsetV, 0) +
    (isClamped ? '-clamp on ' : '')
  );
}
