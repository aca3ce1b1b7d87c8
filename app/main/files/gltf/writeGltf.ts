import path from 'node:path';
import { Document, type Node } from '@gltf-transform/core';
import { countOf } from '../../../shared/countOf';
import { Filename } from '../../../shared/data/Filename';
import type { SceneOutput } from '../sceneFormats';
import { itemAt } from './damaged';
import { MeshWriter } from './MeshWriter';
import { SceneIO } from './SceneIO';
import type { SceneSnapshot } from './snapshotScene';
import { writeImages } from './writeImages';
import { writeMaterial } from './writeMaterial';
import { writeCamera, writeLight } from './writeOptics';

/** One .glb, or a .gltf with its buffer and images beside it. */
export async function writeGltf(snapshot: SceneSnapshot, filePath: string): Promise<SceneOutput> {
  const warnings = new Set<string>();
  if (snapshot.hiddenCount > 0)
    warnings.add(`Left out as hidden in render: ${countOf(snapshot.hiddenCount, 'object')}.`);
  for (const name of snapshot.environments)
    warnings.add(`The light of "${name}" is not kept: glTF has no environment.`);
  const document = await buildDocument(snapshot, filePath, warnings);
  const io = new SceneIO(snapshot.objects.map(({ transform }) => transform));
  if (new Filename(filePath).getSuffix() === 'glb')
    return {
      files: [{ path: filePath, content: await io.writeBinary(document) }],
      warnings: [...warnings],
    };

  const { json, resources } = await io.writeJSON(document);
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
  snapshot: SceneSnapshot,
  filePath: string,
  warnings: Set<string>,
): Promise<Document> {
  const document = new Document();
  const scene = document.createScene();
  document.getRoot().setDefaultScene(scene).getAsset().generator = 'Plinth';
  if (snapshot.copyright !== '') document.getRoot().getAsset().copyright = snapshot.copyright;
  document.createBuffer().setURI(encodeURIComponent(`${path.parse(filePath).name}.bin`));

  const findImage = await writeImages(document, snapshot.materials, filePath, warnings);
  const materials = snapshot.materials.map((material) =>
    writeMaterial(document, material, findImage, warnings),
  );
  const meshes = new MeshWriter(document, materials, warnings);
  const nodes: Node[] = [];
  for (const object of snapshot.objects) {
    const { name, parent, lens, light } = object;
    const node = document.createNode(name).setMesh(meshes.write(object));
    if (lens) node.setCamera(writeCamera(document, name, lens, warnings));
    if (light) node.setExtension('KHR_lights_punctual', writeLight(document, name, light));
    (parent === undefined ? scene : itemAt(nodes, parent)).addChild(node);
    nodes.push(node);
  }
  return document;
}
