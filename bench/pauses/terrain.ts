import { writeFile } from 'node:fs/promises';
import { Document, NodeIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';

/** A square of this many vertices a side has a million triangles. */
const SIDE = 709;

/** Binary, as scanners write it. */
export async function writePlyTerrain(file: string): Promise<void> {
  const { positions, indices } = terrain();
  const faceCount = indices.length / 3;
  const header = [
    'ply',
    'format binary_little_endian 1.0',
    `element vertex ${SIDE * SIDE}`,
    ...['x', 'y', 'z'].map((axis) => `property float ${axis}`),
    `element face ${faceCount}`,
    'property list uchar int vertex_indices',
    'end_header\n',
  ].join('\n');
  const faces = Buffer.alloc(faceCount * 13);
  for (let at = 0, offset = 0; at < indices.length; at++) {
    if (at % 3 === 0) offset = faces.writeUInt8(3, offset);
    offset = faces.writeInt32LE(indices[at], offset);
  }
  await writeFile(file, [header, new Uint8Array(positions.buffer), faces]);
}

export async function writeDracoTerrain(file: string): Promise<void> {
  const { positions, indices } = terrain();
  const document = new Document();
  const buffer = document.createBuffer();
  const primitive = document
    .createPrimitive()
    .setAttribute(
      'POSITION',
      document.createAccessor('', buffer).setType('VEC3').setArray(positions),
    )
    .setIndices(document.createAccessor('', buffer).setArray(indices));
  const mesh = document.createMesh('Terrain').addPrimitive(primitive);
  document.createScene().addChild(document.createNode().setMesh(mesh));
  document.createExtension(KHRDracoMeshCompression).setRequired(true);
  await new NodeIO()
    .registerExtensions([KHRDracoMeshCompression])
    .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() })
    .write(file, document);
}

function terrain(): { positions: Float32Array<ArrayBuffer>; indices: Uint32Array<ArrayBuffer> } {
  const positions = new Float32Array(SIDE * SIDE * 3);
  const indices = new Uint32Array((SIDE - 1) ** 2 * 6);
  for (let vertex = 0, filled = 0; vertex < SIDE * SIDE; vertex++) {
    const [x, z] = [vertex % SIDE, Math.floor(vertex / SIDE)];
    positions.set([x / 70, Math.sin(x / 20) * Math.cos(z / 30), z / 70], vertex * 3);
    if (x === SIDE - 1 || z === SIDE - 1) continue;
    const below = vertex + SIDE;
    indices.set([vertex, below, vertex + 1, vertex + 1, below, below + 1], filled);
    filled += 6;
  }
  return { positions, indices };
}
