import { countOf } from '../../../shared/countOf';
import { PlinthError } from '../../../shared/PlinthError';
import { SEMANTICS } from './gltfCodes';
import type { Gltf } from './gltfSchema';
import type { SceneNode } from './listSceneNodes';
import type { ParsedGltf } from './parseGltf';

const KEPT_EXTENSIONS = new Set([
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_sheen',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_mesh_quantization',
  'KHR_texture_transform',
]);

const EXTENSION_WARNINGS = new Map([
  ['KHR_materials_variants', 'Material variants are not kept; their materials are.'],
  [
    'KHR_materials_pbrSpecularGlossiness',
    'Specular-glossiness materials are approximated; their specular colour and map are not kept.',
  ],
  ['KHR_texture_basisu', 'KTX2 images are not kept.'],
]);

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
  const { extensions, hasExtras } = survey(json);
  const primitives = gltf.meshes.flatMap((mesh) => mesh.primitives);
  const nodes = sceneNodes.map(({ index }) => gltf.nodes[index]);
  const unused = (list: readonly unknown[], used: (number | undefined)[]): number =>
    list.length - new Set(used.filter((index) => index !== undefined)).size;
  const attributes = [
    ...primitives,
    ...nodes.map((node) => node?.extensions?.EXT_mesh_gpu_instancing),
  ]
    .flatMap((owner) => Object.keys(owner?.attributes ?? {}))
    .filter((name) => !isAccountedFor(name));

  return [
    notKept(gltf.animations.length, 'animation'),
    notKept(gltf.skins.length, 'skin', '; skinned meshes are shown undeformed'),
    primitives.some(({ targets }) => targets.length > 0) &&
      'Morph targets are not kept; meshes have their base shape.',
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
    attributes.length > 0 &&
      `These attributes are not kept: ${[...new Set(attributes)].join(', ')}.`,
    hasExtras && 'Custom properties (extras) are not kept.',
    ...[...extensions]
      .filter((name) => !KEPT_EXTENSIONS.has(name))
      .sort()
      .map(describeExtension),
  ].filter((warning) => warning !== false);
}

export function notKept(count: number, noun: string, detail = ''): string | false {
  return count > 0 && `${countOf(count, noun)} ${count === 1 ? 'is' : 'are'} not kept${detail}.`;
}

/** Joints and weights are covered by the warning about skins. */
function isAccountedFor(attribute: string): boolean {
  return (
    Object.values(SEMANTICS).includes(attribute) ||
    /^(JOINTS_\d+|WEIGHTS_\d+|TRANSLATION|ROTATION|SCALE)$/.test(attribute)
  );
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

/** Looks at what the file holds, since its own list of extensions may be incomplete. */
function survey(json: object): { extensions: Set<string>; hasExtras: boolean } {
  const extensions = new Set<string>();
  let hasExtras = false;
  const pending = [json];
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      const isObject = typeof value === 'object' && value !== null;
      if (key === 'extras') hasExtras ||= isObject ? Object.keys(value).length > 0 : value !== null;
      else if (isObject) pending.push(value);
      if (key === 'extensions' && isObject)
        for (const name of Object.keys(value)) extensions.add(name);
    }
  }
  return { extensions, hasExtras };
}
