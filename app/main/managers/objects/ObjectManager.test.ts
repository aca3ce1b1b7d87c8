import { expect, it, vi } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import * as bfm from '../../../shared/protocol/objectMessages';
import { setDriver } from '../../animation/drivers/driving';
import { startEditor } from '../../editor/testing/startEditor';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addObject } from '../../scene/testing/scenes';

async function tree() {
  const doc = new BaseDocument();
  const a = addObject(doc, 'a');
  const leaf = addObject(addObject(a, 'b'), 'Leaf');
  const c = addObject(doc, 'c');
  const session = await startEditor(doc);
  const rows = () =>
    session.seen.tree.rows
      .map((row) => `${'-'.repeat(row.depth)}${row.name}${row.isSelected ? '*' : ''}`)
      .join(' ');
  return { ...session, call: session.channels.objects.call, rows, a, leaf, c };
}

it('folds without changing the scene, and unfolds to what is picked elsewhere', async () => {
  const { call, rows, select, seen, a, leaf } = await tree();
  await call(bfm.BFM_OBJECTS_FOLD, { node: a.marker, isOpen: false });
  expect([rows(), seen.state.isModified]).toEqual(['a c', false]);
  await select(leaf);
  expect(rows()).toBe('a -b --Leaf* c');
});

it('selects ranges and toggles', async () => {
  const { call, rows, a, leaf, c } = await tree();
  await call(bfm.BFM_SELECT, { node: leaf.marker, mode: 'replace' });
  await call(bfm.BFM_SELECT, { node: a.marker, mode: 'range' });
  expect(rows()).toBe('a* -b* --Leaf* c');
  await call(bfm.BFM_SELECT, { node: a.marker, mode: 'toggle' });
  await call(bfm.BFM_SELECT, { node: c.marker, mode: 'toggle' });
  expect(rows()).toBe('a -b* --Leaf* c*');
});

it('walks, folds and unfolds by keyboard', async () => {
  const { call, rows } = await tree();
  const seen = [];
  for (const step of ['down', 'in', 'out', 'out', 'last', 'up', 'in'] as const) {
    await call(bfm.BFM_OBJECTS_NAVIGATE, { step, extend: false });
    seen.push(rows());
  }
  expect(seen).toEqual([
    'a* -b --Leaf c',
    'a -b* --Leaf c',
    'a -b* c',
    'a* -b c',
    'a -b c*',
    'a -b* c',
    'a -b* --Leaf c',
  ]);
});

it('shows the matches of a search with what holds them, and follows a rename', async () => {
  const { call, rows, c } = await tree();
  await call(bfm.BFM_OBJECTS_SEARCH, { text: ' LEA' });
  expect(rows()).toBe('a -b --Leaf');
  await call(bfm.BFM_RENAME, { node: c.marker, name: 'leaves' });
  expect(rows()).toBe('a -b --Leaf leaves');
});

it('sends only the rows that were asked for', async () => {
  const doc = new BaseDocument();
  for (let index = 0; index < 20_000; index++) addObject(doc, `n${index}`);
  const { channels, seen, ports } = await startEditor(doc);
  await channels.objects.call(bfm.BFM_OBJECTS_RANGE, { start: 15_000, count: 2 });
  expect([seen.tree.total, seen.tree.rows.map(({ name }) => name)]).toEqual([
    20_000,
    ['n15000', 'n15001'],
  ]);
  expect(ports.traffic.bytes).toBeLessThan(20_000);
});

it('keeps Select All and ranges to the matches of a search', async () => {
  const { call, rows, run, leaf, c } = await tree();
  await call(bfm.BFM_RENAME, { node: c.marker, name: 'leaves' });
  await call(bfm.BFM_OBJECTS_SEARCH, { text: 'lea' });
  await run('select.all');
  expect(rows()).toBe('a -b --Leaf* leaves*');
  await call(bfm.BFM_SELECT, { node: c.marker, mode: 'replace' });
  await call(bfm.BFM_SELECT, { node: leaf.marker, mode: 'range' });
  expect(rows()).toBe('a -b --Leaf* leaves*');
});

it('ends a search that would hide a new object', async () => {
  const { call, rows, run } = await tree();
  await call(bfm.BFM_OBJECTS_SEARCH, { text: 'lea' });
  await run('create.cube');
  expect(rows()).toBe('a -b --Leaf c Cube*');
});

it('describes no row for a move, unless a driver makes the move show', async () => {
  const { editor, seen, a, c, call } = await tree();
  const sync = () => call(bfm.BFM_OBJECTS_TYPES, {});
  const moveTo = async (x) => {
    editor.scene.edit('Move', () => a.setTransform({ position: new Vector(x, 0, 0) }));
    await sync();
  };
  const described = vi.spyOn(c, 'message');
  await moveTo(1);
  expect(described).not.toHaveBeenCalled();
  editor.scene.edit('Drive', () => setDriver(c, 'editorVisibility', '=if(a.position.x > 1; 1; 2)'));
  await sync();
  expect(seen.tree.rows.at(-1).isHidden).toBe(false);
  await moveTo(2);
  expect(seen.tree.rows.at(-1).isHidden).toBe(true);
});
