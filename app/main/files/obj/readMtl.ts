import { Vector } from '../../../shared/data/Vector';
import { TextureWrap } from '../../../shared/scene/Texture';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { FileSource } from '../FileSource';
import {
  createMaterial,
  type Factors,
  type MapKind,
  type ModelMaps,
  placeMap,
  roughnessOfShininess,
} from '../models/createMaterial';
import { ModelImages } from '../models/ModelImages';
import { TextLines } from '../models/TextLines';
import { nextStatement, unquote } from './statements';

const MAP_KINDS = new Map<string, MapKind>([
  ['map_kd', 'color'],
  ['map_d', 'opacity'],
  ['map_ke', 'emission'],
  ['map_pr', 'roughness'],
  ['map_pm', 'metallic'],
  ['map_ao', 'occlusion'],
  ['norm', 'normal'],
  ['map_kn', 'normal'],
  ['bump', 'bump'],
  ['map_bump', 'bump'],
]);
const NUMBERS = new Set(['kd', 'ke', 'ks', 'ns', 'ni', 'd', 'tr', 'pr', 'pm', 'ps', 'pc', 'pcr']);
/** Settings of a lighting model, which say nothing that a PBR material lacks. */
const IGNORED = new Set(['ka', 'illum', 'tf', 'sharpness']);
const MAP_OPTION =
  /^-(?:(o|s|t|mm|bm|boost|texres)((?:\s+[-+]?[\d.,]+(?:e[-+]?\d+)?(?=\s)){1,3})|(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+(\S+))\s+/i;

interface Definition {
  readonly numbers: Map<string, number[]>;
  readonly maps: ModelMaps;
  bumpStrength?: number;
}

/** The materials of an MTL file, by name. */
export async function readMtl(
  file: FileSource,
  warnings: Set<string>,
  signal?: AbortSignal,
): Promise<Map<string, BaseMaterial>> {
  const lines = new TextLines(await file.read());
  const images = new ModelImages(file, warnings);
  const definitions = new Map<string, Definition>();
  const notKept = new Set<string>();
  let current: Definition | undefined;
  for (let statement; (statement = nextStatement(lines));) {
    const { keyword, text, words } = statement;
    const kind = MAP_KINDS.get(keyword);
    if (keyword === 'newmtl') {
      current = { numbers: new Map(), maps: {} };
      definitions.set(unquote(text), current);
    } else if (current && kind) await readMap(text, kind, current, images, lines);
    else if (current && NUMBERS.has(keyword) && !/^(spectral|xyz)\b/.test(text)) {
      const values = words.filter((word) => word !== '-halo').map((word) => lines.toNumber(word));
      if (values.length > 0 && values.every(Number.isFinite)) current.numbers.set(keyword, values);
    } else if (!IGNORED.has(keyword) && text !== '' && !words.every((word) => Number(word) === 0))
      notKept.add(keyword.slice(0, 20));
  }
  if (notKept.size > 0)
    warnings.add(
      `These statements of ${file.name} are not kept: ${[...notKept].slice(0, 20).join(', ')}.`,
    );
  const materials = new Map<string, BaseMaterial>();
  for (const [name, definition] of definitions) {
    signal?.throwIfAborted();
    const factors = factorsOf(definition);
    if (definition.numbers.get('d')?.[0] === 0 && !definition.maps.opacity)
      warnings.add(`${file.name} makes materials invisible with "d 0"; they are shown opaque.`);
    materials.set(name, await createMaterial(name, factors, mapsOf(definition), warnings, signal));
  }
  return materials;
}

async function readMap(
  text: string,
  kind: MapKind,
  definition: Definition,
  images: ModelImages,
  lines: TextLines,
): Promise<void> {
  const options = new Map<string, string>();
  let rest = text;
  for (let match; (match = MAP_OPTION.exec(rest)); rest = rest.slice(match[0].length))
    options.set((match[1] ?? match[3] ?? '').toLowerCase(), (match[2] ?? match[4] ?? '').trim());
  // Some exporters put the strength after the name.
  const [, name = rest, lateStrength] = /^(.*\S)\s+-bm\s+(\S+)$/.exec(rest) ?? [];
  if (lateStrength) options.set('bm', lateStrength);
  const numbers = (option: string): number[] =>
    options
      .get(option)
      ?.split(/\s+/)
      .map((word) => lines.toNumber(word)) ?? [];
  const image = await images.find(unquote(name));
  if (!image) return;
  const wrap = options.get('clamp') === 'on' ? TextureWrap.CLAMP : TextureWrap.REPEAT;
  definition.maps[kind] = {
    image,
    ...placeMap(numbers('s'), numbers('o')),
    wrapU: wrap,
    wrapV: wrap,
  };
  if (kind === 'bump' || kind === 'normal') [definition.bumpStrength] = numbers('bm');
}

/** A zero beside a map is an exporter's default, and does not switch the map off. */
function mapsOf({ numbers, maps }: Definition): ModelMaps {
  const { roughness, metallic } = maps;
  return {
    ...maps,
    roughness: roughness && { ...roughness, factor: numbers.get('pr')?.[0] || 1 },
    metallic: metallic && { ...metallic, factor: numbers.get('pm')?.[0] || 1 },
  };
}

function factorsOf({ numbers, maps, bumpStrength = 1 }: Definition): Factors {
  const number = (keyword: string): number | undefined => numbers.get(keyword)?.[0];
  const color = (keyword: string): Vector | undefined => {
    const [red, green, blue] = numbers.get(keyword) ?? [];
    return red === undefined ? undefined : new Vector(red, green, blue);
  };
  const isMatt = color('ks')?.equals(Vector.ZERO);
  const [shininess, transparency = 0] = [number('ns'), number('tr')];
  const opacity = number('d') ?? 1 - transparency;
  return {
    baseColor: color('kd') ?? new Vector(maps.color ? 1 : 0.8),
    emission: color('ke') ?? Vector.ZERO,
    roughness:
      number('pr') ??
      (isMatt ? 1 : shininess === undefined ? 0.5 : roughnessOfShininess(shininess)),
    metallic: number('pm') ?? 0,
    sheenColor: color('ps') ?? Vector.ZERO,
    // Some exporters mean "opaque" by d 0 or Tr 1, and nobody means "invisible".
    opacity: opacity > 0 ? opacity : 1,
    normalStrength: bumpStrength,
    // An index of 1, the default of many exporters, would take away every highlight.
    ...((number('ni') ?? 1) > 1 && { ior: number('ni') }),
    ...(number('pc') && { clearcoat: number('pc'), clearcoatRoughness: number('pcr') ?? 0 }),
  };
}
