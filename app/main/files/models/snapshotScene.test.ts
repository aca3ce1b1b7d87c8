import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Ocloner, Ocube } from '../../scene/types/nodeIds';
import { exportGltf } from '../gltf/testing/exportGltf';
import { openGltf, squareGltf } from '../gltf/testing/fixtures';
import { largestError, verticesInPlinth, verticesInThree } from '../gltf/testing/worldVertices';

const meshOf = (material) => ({ primitives: [{ attributes: { POSITION: 0 }, mode: 5, material }] });

it('exports a selection where it stands, with what is under it and the materials it uses', async () => {
  const { doc } = await openGltf(
    squareGltf({
      scenes: [{ nodes: [0, 3] }],
      nodes: [
        { name: 'Shelf', mesh: 0, children: [1], scale: [1, 4, 1], translation: [1, 2, 3] },
        { name: 'Box', mesh: 1, children: [2], rotation: [0, 0, 0.6, 0.8] },
        { name: 'Lid', mesh: 1 },
        { name: 'Floor', mesh: 0 },
      ],
      meshes: [meshOf(0), meshOf(1)],
      materials: [{ name: 'Oak' }, { name: 'Card' }],
    }),
  );
  const { file, json, warnings } = await exportGltf(doc, { only: [doc.searchObject('Box')] });
  expect(json.nodes.map(({ name, mesh }) => [name, mesh])).toEqual([
    ['Shelf', undefined],
    ['Box', 0],
    ['Lid', 0],
  ]);
  expect([json.materials.map(({ name }) => name), warnings]).toEqual([['Card'], []]);
  const wanted = verticesInPlinth(doc).slice(12, 36);
  expect(largestError(await verticesInThree(file), wanted)).toBeLessThan(1e-6);
});

it('exports the copies of a Cloner as children that share one mesh', async () => {
  const { doc } = await openGltf(squareGltf());
  const cloner = BaseObject.alloc(Ocloner);
  cloner.setTransform({ position: new Vector(0, 2, 0), rotation: new Vector(1, 0, 0) });
  doc.objects.insertLast(cloner);
  BaseObject.alloc(Ocube).insertUnderLast(cloner);
  const { file, json } = await exportGltf(doc);
  const copies = json.nodes[1].children.filter((node) => json.nodes[node].mesh === 1);
  expect(copies.length).toBeGreaterThan(1);
  expect(json.meshes).toHaveLength(2);
  expect(largestError(await verticesInThree(file), verticesInPlinth(doc))).toBeLessThan(1e-6);
});
