import { afterEach, expect, it, vi } from 'vitest';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import * as objects from '../../shared/protocol/objectMessages';
import * as table from '../../shared/protocol/tableMessages';
import { UNTITLED } from '../editor/OpenScene';
import { startEditor } from '../editor/testing/startEditor';
import { Cell } from '../files/table/Column';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseObject } from '../scene/nodes/BaseObject';
import { NBIT } from '../scene/nodes/nodeBits';
import { Selection } from '../scene/nodes/Selection';

const COUNT = 1500;
const KEYS = ['name', 'position.x'];

afterEach(() => vi.restoreAllMocks());

function cubes() {
  const doc = new BaseDocument();
  for (let index = 0; index < COUNT; index++) doc.objects.insertLast(BaseObject.alloc('cube'));
  return doc;
}

async function start() {
  const doc = cubes();
  const session = await startEditor(doc);
  const grid = session.window.channel('table');
  await grid.call(table.BFM_TABLE_SETUP, {
    setup: { kind: 'objects', isSelectionOnly: false, search: '', keys: KEYS, sort: null },
  });
  await grid.call(table.BFM_TABLE_WINDOW, { start: 0, count: 50 });
  await expect.poll(() => session.seen.state.triangleCount).toBe(12 * COUNT);
  const bytesOf = async (work: () => Promise<unknown>) => {
    const before = session.ports.traffic.bytes;
    await work();
    return session.ports.traffic.bytes - before;
  };
  return { ...session, grid, bytesOf, all: doc.getObjects() };
}

it('makes the meshes of a scene that is opened in slices, and counts edits made meanwhile', async () => {
  const { editor, seen } = await start();
  const doc = cubes();
  const made = vi.spyOn(BaseObject.prototype, 'getDeformedGeometry');
  editor.scene.replace(doc, UNTITLED);
  await Promise.resolve();
  expect(made.mock.calls.length).toBeLessThanOrEqual(1000);
  editor.scene.edit('Delete', () => {
    doc.objects.getFirst().remove();
    doc.objects.getLast().remove();
  });
  await expect.poll(() => seen.state.triangleCount).toBe(12 * (COUNT - 2));
});

it('sends only the rows that a click or a scroll changes, and reads no cell twice', async () => {
  const { all, channels, grid, seen, select, bytesOf } = await start();
  await select(all[1]);
  const read = vi.spyOn(Cell.prototype, 'read');
  const scroll = () => channels.objects.call(objects.BFM_OBJECTS_RANGE, { start: 2, count: 50 });
  expect(await bytesOf(scroll)).toBeLessThan(1500);
  await select(all[2]);
  expect(seen.tree.rows.map(({ node }) => node)).toEqual(all.slice(2, 52).map((o) => o.marker));
  expect(seen.tree.rows.filter((row) => row.isSelected)).toEqual([seen.tree.rows[0]]);
  await grid.call(table.BFM_TABLE_WINDOW, { start: 2, count: 50 });
  expect(read.mock.calls.length).toBeLessThan(10);
});

it('sends under 1 KB for a tick of a scrub, and does not search again', async () => {
  const { all, act, channels, editor, select, bytesOf } = await start();
  await channels.objects.call(objects.BFM_OBJECTS_SEARCH, { text: 'cu' });
  await select(all[1]);
  await channels.parameters.call(BFM_INTERACTSTART, {});
  const tick = (offset: number) => act('position.x', { kind: 'offset', offset });
  await tick(1);
  const matches = vi.spyOn(editor.scene.search, 'matches');
  expect(await bytesOf(() => tick(2))).toBeLessThan(1000);
  expect(matches.mock.calls.length).toBeLessThan(100);
  await channels.parameters.call(BFM_INTERACTEND, { escape: true });
});

it('asks only restricted objects what is enabled, and does not sort the selection for an edit', async () => {
  const doc = new BaseDocument();
  const all = Array.from({ length: 20 }, () => BaseObject.alloc('null'));
  for (const object of all) doc.objects.insertLast(object);
  all[7].changeNBit(NBIT.PROTECTION, 'set');
  const { act, seen, select } = await startEditor(doc);
  await select(...all);
  const asked = vi.spyOn(BaseObject.prototype, 'isEnabled');
  const sorted = vi.spyOn(Selection.prototype, 'list');
  await act('name', 'Box');
  expect(new Set(asked.mock.contexts)).toEqual(new Set([all[7]]));
  expect(sorted).not.toHaveBeenCalled();
  expect(['position', 'name'].map((key) => seen.values.get(key).isEnabled)).toEqual([false, true]);
});
