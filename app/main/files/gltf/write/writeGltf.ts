import path from 'node:path';
import { Document } from '@gltf-transform/core';
import { countOf } from '../../../../shared/countOf';
import { Filename } from '../../../../shared/data/Filename';
import { Pacer } from '../../pacing/Pacer';
import type { SceneOutput, WriteOptions } from '../../sceneFormats';
import { defineTangentSpaces } from './defineTangentSpaces';
import { MeshWriter } from './MeshWriter';
import { NodeWriter } from './NodeWriter';
import { SceneIO } from './SceneIO';
import { setExtras } from './setExtras';
import type { GltfSnapshot } from './snapshotGltf';
import { VariantWriter } from './VariantWriter';
import { writeAnimations } from './writeAnimations';
import { writeImages } from './writeImages';
import { writeMaterial } from './writeMaterial';

const MOST_NAMED = 3;

/** One .glb, or a .gltf with its buffer and images beside it. */
export async function writeGltf(
  snapshot: GltfSnapshot,
  filePath: string,
  options?: WriteOptions,
): Promise<SceneOutput> {
  const pacer = new Pacer(options);
  const warnings = new Set<string>();
  if (snapshot.hiddenCount > 0)
    warnings.add(`Left out as hidden in render: ${countOf(snapshot.hiddenCount, 'object')}.`);
  for (const name of snapshot.environments)
    warnings.add(`The light of "${name}" is not kept: glTF has no environment.`);
  const [tagged, ...alsoTagged] = snapshot.withTagData;
  if (tagged !== undefined) {
    const more = alsoTagged.length > 0 ? ` and ${countOf(alsoTagged.length, 'other object')}` : '';
    warnings.add(`User data on the tags of "${tagged}"${more} is not kept: glTF has no tags.`);
  }
  if (snapshot.lostInTakes.length > 0) {
    const lost = snapshot.lostInTakes.map(({ name, changes }) => {
      const rest = changes.length - MOST_NAMED;
      const named = changes.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
      return named ? `${named} in "${name}"` : `"${name}"`;
    });
    warnings.add(`Takes keep only their materials, as variants. Not kept: ${lost.join('; ')}.`);
  }
  const { document, io } = await buildDocument(snapshot, filePath, pacer, warnings);
  await pacer.rest(null, 'Packing');
  if (new Filename(filePath).getSuffix() === 'glb')
    return {
      files: [{ path: filePath, content: await io.writeBinary(document) }],
      warnings: [...warnings],
    };

  const { json, resources } = await io.writeJSON(document);
  await pacer.rest(null, 'Packing');
  const sideFiles = Object.entries(resources).map(([uri, content]) => ({
    path: path.join(path.dirname(filePath), decodeURIComponent(uri)),
    content,
  }));
  return {
    files: [...sideFiles, { path: filePath, content: [JSON.stringify(json, null, 2), '\n'] }],
    warnings: [...warnings],
  };
}

async function buildDocument(
  snapshot: GltfSnapshot,
  filePath: string,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<{ document: Document; io: SceneIO }> {
  const document = new Document();
  const scene = setExtras(document.createScene(snapshot.name), snapshot.extras.own);
  setExtras(document.getRoot(), snapshot.extras.file);
  Object.assign(document.getRoot().getAsset(), { extras: snapshot.extras.asset });
  document.getRoot().setDefaultScene(scene).getAsset().generator = 'Plinth';
  if (snapshot.copyright !== '') document.getRoot().getAsset().copyright = snapshot.copyright;
  document.createBuffer().setURI(encodeURIComponent(`${path.parse(filePath).name}.bin`));

  const findImage = await writeImages(document, snapshot.materials, filePath, warnings);
  const materials = snapshot.materials.map((material) => {
    const written = writeMaterial(document, material, findImage, warnings);
    setExtras(written.material, material.extras);
    return written;
  });
  const variants = new VariantWriter(document, snapshot.variants);
  const meshes = new MeshWriter(document, materials, variants, warnings);
  const nodes = new NodeWriter(document, meshes, warnings);
  await nodes.write(snapshot.objects, pacer);
  await defineTangentSpaces(document, filePath);
  const animated = snapshot.animations
    ? await writeAnimations(document, snapshot.animations, nodes, pacer, warnings)
    : [];
  return { document, io: new SceneIO(nodes, animated) };
}
