import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { Vector } from '../../shared/data/Vector';
import { BFM_OBJECTS_RANGE, BFM_OBJECTS_SEARCH } from '../../shared/protocol/objectMessages';
import * as table from '../../shared/protocol/tableMessages';
import * as view from '../../shared/protocol/viewportMessages';
import { driveFrom, setDriver } from '../animation/drivers/driving';
import { setKey } from '../animation/keys/keying';
import { goTo, read, write } from '../animation/testing/animatedScene';
import { loadScene } from '../files/loadScene';
import { saveScene } from '../files/saveScene';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { Onull, Opolygon } from '../scene/types/nodeIds';
import { addCloner, addInstance, placesOf } from '../scene/testing/generators';
import { addObject, outline, sceneText } from '../scene/testing/scenes';
import { plinthJson } from '../shells/cli/testing/plinth';
import { scratchFolder } from '../testing/scratchFolder';
import { makeEditable } from './editable/makeEditable';
import { startEditor } from './testing/startEditor';

const DEPTH = 10_000;

/** Each link lies a metre beyond its parent, and the last is a cube. */
function chain() {
  const doc = new BaseDocument();
  const links = [];
  for (let level = 1; level <= DEPTH; level++) {
    const link = addObject(links.at(-1) ?? doc, `L${level}`, level < DEPTH ? 'null' : 'cube');
    link.setTransform({ ...link.getTransform(), position: new Vector(1, 0, 0) });
    links.push(link);
  }
  return { doc, links, top: links[0], tip: links.at(-1) };
}

const reachOf = (object) => object.getMg().off.x;

test('a deep chain is listed, searched, shown, moved, copied and deleted', async () => {
  const { doc, top, tip } = chain();
  const first = sceneText(doc);
  const { window, channels, seen, settle, select, run } = await startEditor(doc);
  const [viewport, grid] = [window.channel('viewport'), window.channel('table')];
  const shown = { placed: 0, rows: 0 };
  viewport.handle(view.BFM_VIEW_PATCH, ({ patch }) => {
    shown.placed += [...view.unpackPlacements(patch.placements)].length;
  });
  grid.handle(table.BFM_TABLE_HEAD, ({ head }) => void (shown.rows = head.total));
  await viewport.call(view.BFM_VIEW_SUBSCRIBE, {});
  const keys = ['name', 'position.x'];
  const setup = { kind: 'objects', isSelectionOnly: false, search: '', keys, sort: null };
  await grid.call(table.BFM_TABLE_SETUP, { setup });
  await grid.call(table.BFM_TABLE_WINDOW, { start: DEPTH - 20, count: 20 });
  await expect.poll(() => shown).toEqual({ placed: DEPTH, rows: DEPTH });
  await channels.objects.call(BFM_OBJECTS_SEARCH, { text: tip.getName() });
  await channels.objects.call(BFM_OBJECTS_RANGE, { start: DEPTH - 20, count: 20 });
  await settle();
  expect(seen.tree.rows.at(-1).name).toBe(tip.getName());
  await channels.objects.call(BFM_OBJECTS_SEARCH, { text: '' });
  await select(tip);
  await run('select.reveal');
  await run('select.all');
  await viewport.call(view.BFM_VIEW_MOVE, { offset: [2, 0, 0], space: 'world' });
  expect(reachOf(tip)).toBe(DEPTH + 2);
  await run('edit.duplicate');
  expect(doc.index.objectCount).toBe(2 * DEPTH);
  await run('edit.delete');
  expect(doc.index.objectCount).toBe(DEPTH);
  await select(top);
  for (let step = 0; step < 3; step++) await run('edit.undo');
  expect(sceneText(doc) === first).toBe(true);
  expect(seen.notices).toEqual([]);
});

test('a deep chain is instanced, cloned, keyed and driven', () => {
  const { doc, links, top, tip } = chain();
  expect(placesOf(addInstance(doc, top)).at(-1)).toEqual([DEPTH - 1, 0, 0]);
  const cloner = addCloner(doc, { count: 3 });
  top.remove();
  top.insertUnder(cloner);
  expect(placesOf(cloner)).toHaveLength(3);
  goTo(doc, 0);
  doc.transact('Key', () => setKey(top, 'position.x'));
  goTo(doc, 10);
  write(top, 'position.x', 3);
  doc.transact('Key', () => setKey(top, 'position.x'));
  doc.transact('Drive', () => {
    for (let at = 1; at < DEPTH; at++)
      driveFrom([links[at]], 'position.x', links[at - 1], 'position.x');
  });
  goTo(doc, 0);
  expect(read(tip, 'position.x')).toBe(1);
  goTo(doc, 10);
  expect(reachOf(tip)).toBe(3 * DEPTH);
  expect(() => setDriver(top, 'position.x', `=${tip.getName()}.position.x`)).toThrow('cycle');
});

test('nested shapes are made editable without moving each below every one above it', () => {
  const doc = new BaseDocument();
  let last = doc;
  for (let level = 0; level < 50; level++) {
    addObject(last, `null${level}`);
    last = addObject(last, `cube${level}`, 'cube');
  }
  const before = outline(doc);
  const entered = vi.spyOn(doc.evaluation, 'noteMove');
  doc.transact('Make Editable', () => makeEditable(doc.getObjects().reverse()));
  expect(outline(doc)).toBe(before);
  expect(new Set(doc.getObjects().map((each) => each.getType()))).toEqual(
    new Set([Onull, Opolygon]),
  );
  expect(entered.mock.calls.length).toBeLessThan(500);
});

test('a deep chain is saved, exported, opened and described', async () => {
  const { doc, tip } = chain();
  const folder = scratchFolder();
  for (const ending of ['plinth', 'glb', 'obj']) {
    const file = path.join(folder, `chain.${ending}`);
    await saveScene(doc, file);
    const opened = (await loadScene(file)).doc;
    expect(opened.searchObject(tip.getName()).level).toBe(ending === 'obj' ? 1 : DEPTH);
  }
  const info = await plinthJson('info', path.join(folder, 'chain.plinth'));
  expect(info).toMatchObject({ objects: DEPTH });
});
