import { expect, test, vi } from 'vitest';
import { GeData } from '../../../shared/data/GeData';
import * as bfm from '../../../shared/protocol/tableMessages';
import { startEditor } from '../../editor/testing/startEditor';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addObject, sceneText } from '../../scene/testing/scenes';

async function start(names = ['Leg 10', 'Leg 2', 'Top']) {
  const doc = new BaseDocument();
  const objects = names.map((name) => addObject(doc, name));
  const { window, editor, select } = await startEditor(doc);
  const { call, handle } = window.channel('table');
  const rows = new Map<number, bfm.TableRow | null>();
  const seen = { head: null as bfm.TableHead, patch: [] as number[], range: null };
  handle(bfm.BFM_TABLE_HEAD, ({ head }) => void (seen.head = head));
  handle(bfm.BFM_TABLE_RANGE_MOVED, ({ range }) => void (seen.range = range));
  handle(bfm.BFM_TABLE_ROWS, (patch) => {
    seen.patch = patch.rows.map(([index]) => index);
    for (const [index, row] of patch.rows) rows.set(index, row);
  });
  const keys = ['name', 'position.x', 'position.y'];
  const setUp = (changes = {}) =>
    call(bfm.BFM_TABLE_SETUP, {
      setup: { kind: 'objects', isSelectionOnly: false, search: '', sort: null, keys, ...changes },
    });
  await setUp();
  await call(bfm.BFM_TABLE_WINDOW, { start: 0, count: 10 });
  return {
    doc,
    objects,
    editor,
    select,
    call,
    seen,
    setUp,
    shown: () =>
      [...rows.values()].flatMap((row) => row?.cells.map((cell) => cell?.value).join() ?? []),
    range: (row: number, column: number, endRow = row, endColumn = column) =>
      call(bfm.BFM_TABLE_RANGE, {
        range: { active: { row, column }, end: { row: endRow, column: endColumn } },
        select: 'replace',
      }),
    type: async (text: string) => {
      await call(bfm.BFM_TABLE_BEGIN_TYPING, {});
      await call(bfm.BFM_TABLE_TYPED, { text });
    },
  };
}

test('a formula, fill down, paste and reset are one undo step each', async () => {
  const table = await start();
  const before = sceneText(table.doc);
  await table.range(0, 2, 2, 0);
  await table.type('x+num+tot');
  expect(table.shown()).toEqual(['Leg 10,3,3', 'Leg 2,4,4', 'Top,5,5']);
  await table.range(0, 1, 2, 1);
  await table.call(bfm.BFM_TABLE_FILL_DOWN, {});
  await table.range(1, 0);
  await table.call(bfm.BFM_TABLE_PASTE, { text: '"a\tb"\t\t-1\r\n\'=c\t20cm\t\r\n' });
  expect(table.shown()).toEqual(['Leg 10,3,3', 'a\tb,3,-1', '=c,0.2,5']);
  await table.range(1, 0, 2, 2);
  expect(await table.call(bfm.BFM_TABLE_COPY, {})).toBe('"a\tb"\t3\t-1\n\'=c\t0.2\t5');
  await table.call(bfm.BFM_TABLE_RESET, {});
  expect(table.shown()).toEqual(['Leg 10,3,3', 'a\tb,0,0', '=c,0,0']);
  for (let step = 0; step < 4; step++) table.doc.doUndo();
  expect(sceneText(table.doc)).toBe(before);
});

test('one pasted value fills the range; a bad or oversized paste changes nothing', async () => {
  const table = await start();
  await table.range(1, 1, 2, 2);
  await table.call(bfm.BFM_TABLE_PASTE, { text: '7\n' });
  await expect(table.call(bfm.BFM_TABLE_PASTE, { text: '1\nwide' })).rejects.toThrow(
    /Row 3, column position.x/,
  );
  await expect(table.call(bfm.BFM_TABLE_PASTE, { text: '1\n2\n3' })).rejects.toThrow(
    /past the edge/,
  );
  expect(table.shown()).toEqual(['Leg 10,0,0', 'Leg 2,7,7', 'Top,7,7']);
});

test('sorted rows keep their places until they are refreshed, and the cursor follows', async () => {
  const table = await start();
  await table.setUp({ keys: ['name'], sort: { key: 'name', isDescending: false } });
  expect(table.shown()).toEqual(['Leg 2', 'Leg 10', 'Top']);
  await table.range(0, 0);
  await table.type('Zed');
  expect([table.shown(), table.seen.head.isOutdated]).toEqual([['Zed', 'Leg 10', 'Top'], true]);
  await table.call(bfm.BFM_TABLE_RELIST, {});
  expect([table.shown(), table.seen.range.active.row]).toEqual([['Leg 10', 'Top', 'Zed'], 2]);
});

test('typed text reaches its own rows after the selection has moved on', async () => {
  const table = await start();
  await table.range(0, 1);
  await table.call(bfm.BFM_TABLE_BEGIN_TYPING, {});
  await table.select(table.objects[2]);
  expect(table.seen.range.active).toEqual({ row: 2, column: 1 });
  await table.call(bfm.BFM_TABLE_TYPED, { text: '9' });
  expect(table.shown()).toEqual(['Leg 10,9,0', 'Leg 2,0,0', 'Top,0,0']);
});

test('only shown rows are sent, an edit sends its own, and a hidden table reads nothing', async () => {
  const table = await start(Array.from({ length: 500 }, (_, index) => `N${index}`));
  expect([table.seen.head.total, table.seen.patch.length]).toEqual([500, 10]);
  await table.range(4, 1);
  await table.type('1');
  expect(table.seen.patch).toEqual([4]);
  await table.call(bfm.BFM_TABLE_WINDOW, { start: 0, count: 0 });
  const read = vi.spyOn(table.objects[1], 'getDescription');
  table.editor.scene.edit('Move', () =>
    table.objects[0].setParameter('position.x', GeData.float(2)),
  );
  await table.select();
  expect(read).not.toHaveBeenCalled();
  await table.call(bfm.BFM_TABLE_WINDOW, { start: 0, count: 10 });
  expect(table.shown()[0]).toBe('N0,2,0');
});
