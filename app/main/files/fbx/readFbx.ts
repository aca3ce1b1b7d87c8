import { PlinthError } from '../../../shared/PlinthError';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { FileSource } from '../FileSource';
import { damaged } from '../models/damaged';
import { isBinaryFbx, isFbx } from '../models/signatures';
import { Pacer } from '../pacing/Pacer';
import type { LoadedScene, ReadOptions } from '../sceneFormats';
import { FbxMaterials } from './FbxMaterials';
import { FbxModels } from './FbxModels';
import { type FbxObject, readObjects, readSettings } from './FbxObject';
import type { FbxRecord } from './FbxRecord';
import { parseBinaryFbx } from './parseBinaryFbx';
import { parseTextFbx } from './parseTextFbx';
import { readFbxAnimations } from './readFbxAnimations';
import { readFbxAim } from './readFbxAim';
import { readFbxDeformers } from './readFbxDeformers';

const OLDEST_VERSION = 7000;
/** Those that are read, and those that only describe a program's shaders or a skin's bind pose. */
const KNOWN_TYPES =
  /^(Model|Geometry|NodeAttribute|Material|(Layered)?Texture|Video|Deformer|Animation\w+|Pose|Implementation|BindingTable)$/;

export async function readFbx(
  bytes: Uint8Array,
  source: FileSource,
  options: ReadOptions = {},
): Promise<LoadedScene> {
  if (!isFbx(bytes)) throw new PlinthError('wrong-format', 'it does not start as an FBX file does');
  const warnings = new Set<string>();
  const pacer = new Pacer(options);
  const root = await (isBinaryFbx(bytes) ? parseBinaryFbx : parseTextFbx)(bytes, pacer);
  checkWhole(root);
  const [objects, settings] = [readObjects(root), readSettings(root)];
  const all = (type: string): FbxObject[] => objects.filter((object) => object.type === type);

  const doc = new BaseDocument();
  const isFromBlender = /^Blender/.test(root.child('FBXHeaderExtension')?.textOf('Creator') ?? '');
  const reader = new FbxMaterials(objects, source, isFromBlender, warnings);
  const materials = new Map<FbxObject, BaseMaterial>();
  for (const definition of all('Material')) {
    options.signal?.throwIfAborted();
    const material = await reader.read(definition, options.signal);
    materials.set(definition, material);
    doc.materials.insertLast(material);
  }
  const models = new FbxModels(settings, materials, pacer, warnings);
  await models.build(all('Model'), doc);
  for (const placed of models.placed.values()) {
    readFbxDeformers(placed, models.placed, warnings);
    readFbxAim(placed, models.placed);
    if (pacer.isDue(placed.mesh?.geometry.triangleCount)) await pacer.rest(null, 'Binding');
  }
  await readFbxAnimations(all('AnimationStack'), models, settings, doc, pacer, warnings);
  return { doc, warnings: [...warnings, ...listNotKept(objects)] };
}

function checkWhole(root: FbxRecord): void {
  const version = Number(root.child('FBXHeaderExtension')?.textOf('FBXVersion'));
  if (version > 0 && version < OLDEST_VERSION)
    throw new PlinthError(
      'wrong-format',
      `it is FBX ${version / 1000}, which is too old; export it as FBX 2011 or later`,
    );
  if (!root.child('Objects') || !root.child('Connections'))
    throw damaged('it is cut short: it lacks its objects or their connections');
}

function listNotKept(objects: readonly FbxObject[]): string[] {
  const kinds = new Set<string>();
  for (const { type, kind, owners } of objects) {
    if (!KNOWN_TYPES.test(type)) kinds.add(kind || type);
    if (type === 'Deformer' && !/^(Skin|Cluster|BlendShape(Channel)?)$/.test(kind)) kinds.add(kind);
    if (type === 'Texture' && owners.length === 0) kinds.add('unused textures');
  }
  return kinds.size > 0 ? [`Not kept: ${[...kinds].join(', ')}.`] : [];
}
