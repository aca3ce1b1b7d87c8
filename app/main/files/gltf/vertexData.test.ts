import { expect, it } from 'vitest';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { Tphong } from '../../scene/types/nodeIds';
import { exportGltf, throughPlinth } from './testing/exportGltf';
import { openGltf, SQUARE, squareGltf } from './testing/fixtures';
import { readByLibrary } from './testing/readByLibrary';

const attributes = { POSITION: 0, COLOR_0: 0, COLOR_1: 0, _HEAT: 1 };
const model = squareGltf({
  scenes: [{ nodes: [0, 1] }],
  nodes: [{ mesh: 0 }, { mesh: 0 }],
  meshes: [{ name: 'Tile', primitives: [{ attributes, mode: 5 }] }],
  accessors: ['VEC3', 'SCALAR'].map((type) => ({
    bufferView: 0,
    componentType: 5126,
    count: 4,
    type,
  })),
});

it('keeps later colour sets and custom attributes', async () => {
  const { doc, warnings } = await openGltf(model);
  const written = await exportGltf(await throughPlinth(doc));
  expect([warnings, written.warnings, written.json.meshes.length]).toEqual([[], [], 1]);
  const [part] = (await readByLibrary(written.file)).getRoot().listMeshes()[0].listPrimitives();
  expect(part.getAttribute('COLOR_1').getArray()).toEqual(SQUARE);
  expect(part.getAttribute('_HEAT').getArray()).toEqual(SQUARE.slice(0, 4));
});

it('says that they are lost once the vertices are renumbered', async () => {
  const { doc } = await openGltf(model);
  doc.getFirstObject().insertTag(BaseTag.alloc(Tphong));
  expect((await exportGltf(doc)).warnings).toEqual([
    'The Vertex Data of "Tile" is not kept: its mesh was changed.',
  ]);
});
