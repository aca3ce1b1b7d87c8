import { countOf } from '../../../../shared/countOf';
import { PlinthError } from '../../../../shared/PlinthError';
import type { Gltf } from './gltfSchema';
import type { SceneNode } from './listSceneNodes';
import type { ParsedGltf } from './parseGltf';
import { survey, surveyMeshes } from './survey';

const KEPT_EXTENSIONS = new Set([
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_anisotropy',
  'KHR_materials_clearcoat',
  'KHR_materials_dispersion',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_iridescence',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_materials_variants',
  'KHR_materials_volume',
  'KHR_mesh_quantization',
  'KHR_texture_transform',
]);

const EXTENSION_WARNINGS = new Map([['KHR_texture_basisu', 'KTX2 images are not kept.']]);

/** A model is still worth opening without an extension that only changes its look. */
export function checkRequiredExtensions({ extensionsRequired }: Gltf): void {
  const unknown = extensionsRequired.filter(
    (name) => !KEPT_EXTENSIONS.has(name) && !/^[A-Z\d]+_(materials|texture|lights)_/.test(name),
  );
  if (unknown.length > 0)
    throw new PlinthError(
      'wrong-format',
      `it needs ${unknown.join(' and ')}, which Plinth does not read`,
    );
}

/** One sentence for each kind of thing in the file that the scene will not have. */
export function listNotKept(
  { gltf, json }: ParsedGltf,
  sceneNodes: readonly SceneNode[],
): string[] {
  const { extensions, lostExtras } = survey(json);
  const nodes = sceneNodes.map(({ index }) => gltf.nodes[index]);
  const unused = (list: readonly unknown[], used: (number | undefined)[]): number =>
    list.length - new Set(used.filter((index) => index !== undefined)).size;
  const { attributes, morphed, usedSkins } = surveyMeshes(gltf, nodes);

  return [
    notKept(gltf.skins.length - usedSkins.size, 'unused skin'),
    listed('These attributes of morph targets are not kept', morphed),
    notKept(gltf.scenes.length - 1, 'other scene'),
    notKept(gltf.nodes.length - nodes.length, 'node', ', being outside the scene'),
    notKept(
      unused(
        gltf.meshes,
        nodes.map((node) => node?.mesh),
      ),
      'unused mesh',
    ),
    notKept(
      unused(
        gltf.cameras,
        nodes.map((node) => node?.camera),
      ),
      'unused camera',
    ),
    notKept(
      unused(
        gltf.extensions.KHR_lights_punctual.lights,
        nodes.map((node) => node?.extensions?.KHR_lights_punctual?.light),
      ),
      'unused light',
    ),
    listed('These attributes are not kept', attributes),
    listed('The extras of these are not kept', lostExtras),
    ...[...extensions]
      .filter((name) => !KEPT_EXTENSIONS.has(name))
      .sort()
      .map(describeExtension),
  ].filter((warning) => warning !== false);
}

export function notKept(count: number, noun: string, detail = ''): string | false {
  return count > 0 && `${countOf(count, noun)} ${count === 1 ? 'is' : 'are'} not kept${detail}.`;
}

function listed(sentence: string, names: ReadonlySet<string>): string | false {
  return names.size > 0 && `${sentence}: ${[...names].join(', ')}.`;
}

function describeExtension(name: string): string {
  const property = /^KHR_materials_(\w+)$/.exec(name)?.[1]?.replaceAll('_', ' ');
  return (
    EXTENSION_WARNINGS.get(name) ??
    (property
      ? `The ${property} settings of materials are not kept (${name}).`
      : `The extension ${name} is not kept.`)
  );
}
