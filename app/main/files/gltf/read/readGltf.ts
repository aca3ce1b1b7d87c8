import { addTake } from '../../../animation/takes/takes';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { DOCUMENT } from '../../../scene/parameters/documentParameters';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import type { FileSource } from '../../FileSource';
import { Pacer } from '../../pacing/Pacer';
import type { LoadedScene, ReadOptions } from '../../sceneFormats';
import { itemAt } from '../../models/damaged';
import { decodeAccessors } from './decodeAccessors';
import { addExtras } from '../extras';
import { ImageReader } from './ImageReader';
import { setInnerName } from '../innerName';
import { checkRequiredExtensions, listNotKept, notKept } from './listNotKept';
import { listSceneNodes } from './listSceneNodes';
import { ObjectReader } from './ObjectReader';
import { parseGltf } from './parseGltf';
import { readAnimations } from './readAnimations';
import { readBuffers } from './readBuffers';
import { readMaterial } from './readMaterial';
import { splitGlb, startsLikeGlb } from './splitGlb';

/** How many plain nodes a mesh may well be worth, so that the clock is read after each. */
const MESH_STEPS = 1000;

export async function readGltf(
  bytes: Uint8Array,
  source: FileSource,
  options?: ReadOptions,
): Promise<LoadedScene> {
  const pacer = new Pacer(options);
  const { text, binary } = startsLikeGlb(bytes) ? splitGlb(bytes) : { text: bytes };
  const parsed = await parseGltf(text, pacer);
  const { gltf } = parsed;
  checkRequiredExtensions(gltf);
  const sceneNodes = listSceneNodes(gltf);
  const buffers = await readBuffers(gltf, binary, source);
  await pacer.rest(null, 'Unpacking meshes');
  const accessors = await decodeAccessors(gltf, buffers);

  const doc = new BaseDocument();
  doc.set(DOCUMENT.copyright, gltf.asset.copyright);
  const scene = gltf.scenes[gltf.scene ?? 0];
  setInnerName(doc, scene?.name ?? '');
  addExtras(doc, scene?.extras);
  addExtras(doc, gltf.asset.extras, 'asset');
  addExtras(doc, gltf.extras, 'file');
  const warnings = new Set<string>();
  const images = new ImageReader(gltf, buffers, source, warnings);
  for (const [at, definition] of gltf.materials.entries()) {
    if (pacer.isDue(MESH_STEPS)) await pacer.rest(at / gltf.materials.length, 'Reading materials');
    const material = await readMaterial(definition, gltf, images, warnings);
    addExtras(material, definition.extras);
    doc.materials.insertLast(material);
  }

  const takes = gltf.extensions.KHR_materials_variants.variants.map(({ name }, at) =>
    addTake(doc, name || `Variant ${at + 1}`),
  );
  const reader = new ObjectReader(gltf, accessors, doc.getMaterials(), takes, warnings);
  const objects = new Map<number, BaseObject>();
  await pacer.rest(0, 'Reading objects');
  for (const { index, parent } of sceneNodes) {
    const node = itemAt(gltf.nodes, index);
    if (pacer.isDue(node.mesh === undefined ? 1 : MESH_STEPS))
      await pacer.rest(objects.size / sceneNodes.length, 'Reading objects');
    const object = reader.read(node);
    object.insertUnderLast((parent === undefined ? null : objects.get(parent)) ?? doc.objects);
    objects.set(index, object);
  }
  reader.bindSkins(objects);
  await readAnimations(gltf, accessors, objects, doc, pacer, warnings);

  await pacer.rest(null, 'Finishing');
  const unusedImages = notKept(images.unusedCount, 'unused image');
  return {
    doc,
    warnings: [
      ...warnings,
      ...listNotKept(parsed, sceneNodes),
      ...(unusedImages ? [unusedImages] : []),
    ],
  };
}
