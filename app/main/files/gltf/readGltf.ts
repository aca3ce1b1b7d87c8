import { BaseDocument } from '../../scene/BaseDocument';
import { DOCUMENT } from '../../scene/documentParameters';
import type { BaseObject } from '../../scene/BaseObject';
import type { FileSource } from '../FileSource';
import type { LoadedScene } from '../sceneFormats';
import { itemAt } from './damaged';
import { decodeAccessors } from './decodeAccessors';
import { ImageReader } from './ImageReader';
import { checkRequiredExtensions, listNotKept, notKept } from './listNotKept';
import { listSceneNodes } from './listSceneNodes';
import { ObjectReader } from './ObjectReader';
import { parseGltf } from './parseGltf';
import { readBuffers } from './readBuffers';
import { readMaterial } from './readMaterial';
import { splitGlb, startsLikeGlb } from './splitGlb';

export async function readGltf(bytes: Uint8Array, source: FileSource): Promise<LoadedScene> {
  const { text, binary } = startsLikeGlb(bytes) ? splitGlb(bytes) : { text: bytes };
  const parsed = parseGltf(text);
  const { gltf } = parsed;
  checkRequiredExtensions(gltf);
  const sceneNodes = listSceneNodes(gltf);
  const buffers = await readBuffers(gltf, binary, source);
  const accessors = await decodeAccessors(gltf, buffers);

  const doc = new BaseDocument();
  doc.set(DOCUMENT.copyright, gltf.asset.copyright);
  const warnings = new Set<string>();
  const images = new ImageReader(gltf, buffers, source, warnings);
  for (const material of gltf.materials)
    doc.materials.insertLast(await readMaterial(material, gltf, images, warnings));

  const reader = new ObjectReader(gltf, accessors, doc.getMaterials(), warnings);
  const objects = new Map<number | undefined, BaseObject>();
  for (const { index, parent } of sceneNodes) {
    const object = reader.read(itemAt(gltf.nodes, index));
    object.insertUnderLast(objects.get(parent) ?? doc.objects);
    objects.set(index, object);
  }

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
