import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import { type ImageSource, TextureWrap } from '../../../shared/scene/Texture';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { FileSource } from '../FileSource';
import {
  createMaterial,
  type Factors,
  type MapKind,
  type ModelMap,
  type ModelMaps,
  placeMap,
  roughnessOfShininess,
} from '../models/createMaterial';
import { ModelImages } from '../models/ModelImages';
import type { FbxObject } from './FbxObject';
import { listUvSets } from './readFbxMesh';

/** By the end of a property's name: FBX's own, then those of Maya's and 3ds Max's physical materials. */
const MAP_KINDS: readonly [RegExp, MapKind][] = [
  [/^(DiffuseColor|TEX_color_map|baseColor|base_color_map)$/, 'color'],
  [/^(Transparen(tColor|cyFactor)|opacity(_map)?|cutout_map)$/, 'opacity'],
  [/^(NormalMap|TEX_normal_map|normalCamera|norm_map)$/, 'normal'],
  [/^(Bump|bump_map)$/, 'bump'],
  [/^(EmissiveColor|TEX_emissive_map|emissionColor|emit_color_map)$/, 'emission'],
  [/^(TEX_roughness_map|specularRoughness|roughness_map)$/, 'roughness'],
  [/^(Shininess(Exponent)?|glossiness_map)$/, 'gloss'],
  [/^(TEX_metallic_map|metalness(_map)?)$/, 'metallic'],
  [/^(TEX_ao_map|ao_map)$/, 'occlusion'],
];
/** Blender keeps its roughness and metalness in two Phong properties. */
const BLENDER_KINDS: readonly [RegExp, MapKind][] = [
  [/^Shininess(Exponent)?$/, 'roughness'],
  [/^ReflectionFactor$/, 'metallic'],
];

export class FbxMaterials {
  private readonly linked: ModelImages;
  /** By path, because only one of the records that name a file holds its bytes. */
  private readonly embedded = new Map<string, ImageSource>();

  constructor(
    objects: readonly FbxObject[],
    source: FileSource,
    private readonly isFromBlender: boolean,
    private readonly warnings: Set<string>,
  ) {
    this.linked = new ModelImages(source, warnings);
    for (const video of objects.filter(({ type }) => type === 'Video')) {
      const pieces = video.record.child('Content')?.values ?? [];
      const bytes = Buffer.concat(
        pieces.map((piece) =>
          piece instanceof Uint8Array ? piece : Buffer.from(String(piece), 'base64'),
        ),
      );
      const paths = pathsOf(video);
      const name = new Filename((paths[0] ?? video.name).replaceAll('\\', '/')).getFile();
      const image = { name, bytes: new Uint8Array(bytes) };
      if (bytes.length > 0) for (const path of paths) this.embedded.set(path, image);
    }
  }

  async read(material: FbxObject, signal?: AbortSignal): Promise<BaseMaterial> {
    const kinds = this.isFromBlender ? [...BLENDER_KINDS, ...MAP_KINDS] : MAP_KINDS;
    const maps: ModelMaps = {};
    for (const { object, property } of material.inputs) {
      if (!object.type.endsWith('Texture')) continue;
      const name = lastPart(property);
      const kind = kinds.find(([pattern]) => pattern.test(name))?.[1];
      const layers = object.type === 'Texture' ? [object] : object.inputsOf('Texture');
      if (layers.length > 1)
        this.warnings.add('Of a layered texture, only the first layer is kept.');
      if (!kind) this.warnings.add(`Maps of ${name} are not kept.`);
      else if (layers[0]) maps[kind] ??= await this.readMap(layers[0], material);
    }
    return createMaterial(
      material.name,
      this.factorsOf(material, maps),
      maps,
      this.warnings,
      signal,
    );
  }

  private async readMap(outer: FbxObject, material: FbxObject): Promise<ModelMap | undefined> {
    // 3ds Max wraps an image in a node such as Normal Bump.
    const texture = pathsOf(outer).length > 0 ? outer : (outer.inputsOf('Texture')[0] ?? outer);
    const paths = [texture, ...texture.inputsOf('Video')].flatMap(pathsOf);
    const image =
      paths.map((path) => this.embedded.get(path)).find(Boolean) ??
      (await this.linked.find(...paths));
    if (paths.length === 0)
      this.warnings.add(`The texture "${texture.name}" is not kept: it has no image.`);
    if (!image) return undefined;
    if (!texture.vector('Rotation').equals(Vector.ZERO))
      this.warnings.add('The rotation of textures is not kept.');
    const wrap = (name: string): ModelMap['wrapU'] =>
      texture.number(name) ? TextureWrap.CLAMP : TextureWrap.REPEAT;
    const [geometry] = material.owners[0]?.object.inputsOf('Geometry') ?? [];
    return {
      image,
      ...placeMap(
        texture.vector('Scaling', Vector.ONE).toArray(),
        texture.vector('Translation').toArray(),
      ),
      wrapU: wrap('WrapModeU'),
      wrapV: wrap('WrapModeV'),
      uvSet: geometry ? Math.max(listUvSets(geometry).indexOf(texture.text('UVSet')), 0) : 0,
    };
  }

  private factorsOf(material: FbxObject, maps: ModelMaps): Factors {
    const physical = (pattern: RegExp): string =>
      [...material.properties.keys()].find(
        (name) => name.includes('|') && pattern.test(lastPart(name)),
      ) ?? '';
    const shininess = material.number('Shininess', material.number('ShininessExponent', 20));
    const isMatt = /lambert/i.test(material.record.textOf('ShadingModel'));
    const phongRoughness = this.isFromBlender
      ? 1 - Math.sqrt(Math.min(Math.max(shininess, 0), 100)) / 10
      : isMatt
        ? 1
        : roughnessOfShininess(shininess);
    const diffuse = material.vector('DiffuseColor', material.vector('Diffuse', new Vector(0.8)));
    const { x, y, z } = material.vector('TransparentColor');
    const transparency = (material.number('TransparencyFactor') * (x + y + z)) / 3;
    const emission = material.vector(physical(/^emit_color$/), material.vector('EmissiveColor'));
    const emissionFactor = material.number(
      physical(/^emission$/),
      material.number('EmissiveFactor', 1),
    );
    return {
      // A map takes the place of the value that it is connected to.
      baseColor: maps.color
        ? Vector.ONE
        : material.vector(
            physical(/^base_?color$/i),
            diffuse.scale(material.number('DiffuseFactor', 1)),
          ),
      emission: maps.emission ? Vector.ONE : emission.scale(emissionFactor),
      roughness: material.number(physical(/^(specularRoughness|roughness)$/), phongRoughness),
      metallic: material.number(
        physical(/^(metalness|metallic)$/),
        this.isFromBlender ? material.number('ReflectionFactor') : 0,
      ),
      // Some exporters write full transparency for none.
      opacity: maps.opacity
        ? 1
        : material.number('Opacity', transparency < 1 ? 1 - transparency : 1),
    };
  }
}

function lastPart(property: string): string {
  return property.slice(property.lastIndexOf('|') + 1);
}

function pathsOf({ record }: FbxObject): string[] {
  return ['RelativeFilename', 'FileName', 'Filename']
    .map((name) => record.textOf(name))
    .filter(Boolean);
}
