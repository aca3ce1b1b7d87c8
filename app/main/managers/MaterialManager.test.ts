import { expect, test } from 'vitest';
import * as bfm from '../../shared/protocol/materialMessages';
import { MATERIAL } from '../builtins/material';
import { addMaterialTag } from '../builtins/materialTag';
import { startEditor } from '../editor/testing/startEditor';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseMaterial } from '../scene/nodes/BaseMaterial';
import { BaseObject } from '../scene/nodes/BaseObject';

/** Materials "Paint 0" to "Paint 29", and three cubes that use the first two. */
async function start() {
  const doc = new BaseDocument();
  const materials = Array.from({ length: 30 }, (_, index) => {
    const material = BaseMaterial.alloc('material');
    material.setName(`Paint ${index}`);
    doc.materials.insertLast(material);
    return material;
  });
  const cubes = [0, 1, 0].map((index) => {
    const cube = BaseObject.alloc('cube');
    doc.objects.insertLast(cube);
    addMaterialTag(cube, materials[index]);
    return cube;
  });
  const session = await startEditor(doc);
  const channel = session.window.channel('materials');
  const panel = { shown: null as bfm.MaterialTiles };
  channel.handle(bfm.BFM_MATERIALS_TILES, ({ shown }) => void (panel.shown = shown));
  await channel.call(bfm.BFM_MATERIALS_RANGE, { start: 0, count: 3, search: '' });
  const used = () => cubes.map((cube) => materials.indexOf(cube.getPartMaterials()[0]));
  return { ...session, doc, materials, cubes, channel, panel, used };
}

test('sends the tiles in view that match, and steps through all that do', async () => {
  const { channel, panel, doc } = await start();
  await channel.call(bfm.BFM_MATERIALS_RANGE, { start: 1, count: 2, search: ' 2 PAINT' });
  expect(panel.shown.total).toBe(12);
  expect(panel.shown.tiles.map(({ name }) => name)).toEqual(['Paint 12', 'Paint 20']);
  for (const [by, extend] of [
    [1, false],
    [99, false],
    [-1, true],
    [-1, true],
  ] as const)
    await channel.call(bfm.BFM_MATERIALS_STEP, { by, extend });
  expect(doc.selection.list().map((node) => node.getName())).toEqual([
    'Paint 27',
    'Paint 28',
    'Paint 29',
  ]);
  expect(panel.shown.cursor.index).toBe(9);
});

test('a look changes with the surface alone', async () => {
  const { editor, materials, panel, settle, channel } = await start();
  editor.scene.edit('Edit', () => {
    materials[1].setName('Other');
    materials[2].set(MATERIAL.clearcoat, 1);
  });
  await settle();
  const [plain, renamed, coated] = panel.shown.tiles.map(({ swatch }) => swatch.look);
  expect(renamed).toBe(plain);
  expect(coated).not.toBe(plain);
  expect(
    await channel.call(bfm.BFM_MATERIALS_SURFACE, { material: materials[2].marker }),
  ).toMatchObject({ look: coated, surface: { clearcoat: 1 } });
});

test('selects users, replaces, applies and removes the unused, each as one step', async () => {
  const { channel, materials, cubes, select, doc, used, run, panel } = await start();
  await select(materials[5]);
  await expect(channel.call(bfm.BFM_MATERIALS_SELECT_USERS, {})).rejects.toThrow('No object uses');
  await select(materials[0]);
  await channel.call(bfm.BFM_MATERIALS_SELECT_USERS, {});
  expect(doc.selection.list()).toEqual([cubes[0], cubes[2]]);

  await select(materials[0], materials[1]);
  await channel.call(bfm.BFM_MATERIALS_REPLACE, { material: materials[7].marker });
  expect(used()).toEqual([7, 7, 7]);
  await run('edit.undo');
  expect(used()).toEqual([0, 1, 0]);

  expect(panel.shown.lastObjects).toBe('2 Objects');
  await channel.call(bfm.BFM_MATERIALS_APPLY, { material: materials[3].marker });
  expect(used()).toEqual([3, 1, 3]);
  await run('edit.removeUnusedMaterials');
  expect(panel.shown.tiles.map(({ name }) => name)).toEqual(['Paint 1', 'Paint 3']);
});

test('parameters are greyed while they have no effect', async () => {
  const { materials, select, seen, act } = await start();
  await select(materials[0]);
  const enabled = () =>
    ['baseColor', 'transmission', 'thickness', 'dispersion'].map(
      (key) => seen.values.get(key).isEnabled,
    );
  expect(enabled()).toEqual([true, true, false, false]);
  await act('transmission', '100');
  expect(enabled()).toEqual([true, true, true, false]);
  await act('thickness', '1cm');
  expect(enabled()).toEqual([true, true, true, true]);
  await act('unlit', 'true');
  expect(enabled()).toEqual([true, false, false, false]);
});
