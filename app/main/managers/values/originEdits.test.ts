import { expect, it } from 'vitest';
import * as ids from '../../../shared/description/descriptionIds';
import * as table from '../../../shared/protocol/tableMessages';
import * as bfm from '../../../shared/protocol/valueMessages';
import { addTake } from '../../animation/takes/takes';
import { animatedScene, goTo, read, textOf } from '../../animation/testing/animatedScene';
import { startEditor } from '../../editor/testing/startEditor';

async function start() {
  const { doc, cubes, edit } = animatedScene('A', 'B');
  const session = await startEditor(doc);
  const { seen, select, settle, window } = session;
  const { call } = window.channel('values');
  const send = (id, fields) => call(id, { subject: seen.layout.subject, ...fields });
  await select(cubes[0]);
  return {
    ...session,
    doc,
    cubes,
    edit,
    send,
    command: (command, ...keys) => send(bfm.BFM_ORIGIN_COMMAND, { keys, command }),
    origin: (key) => seen.values.get(key).origin,
    go: (frame) => {
      goTo(doc, frame);
      return settle();
    },
  };
}

it('toggles a key through its states, each in one undo step', async () => {
  const { command, origin, go, act, run, seen } = await start();
  expect(seen.values.get('position')).toMatchObject({ canAnimate: true });
  expect(origin('position')).toBeUndefined();
  await command('toggleKey', 'position', 'size');
  expect([origin('position').keys, origin('size').keys]).toEqual(['key', 'key']);
  expect(origin('position').commands).toEqual(['removeKey', 'removeTrack']);
  await go(10);
  expect(origin('position')).toMatchObject({ keys: 'track', commands: ['addKey', 'removeTrack'] });
  await act('position.x', '3');
  expect([origin('position').keys, origin('position.y').keys]).toEqual(['changed', 'track']);
  await command('toggleKey', 'position');
  await act('position.x', '4');
  await command('toggleKey', 'position');
  expect([origin('position').keys, seen.values.get('position.x').value]).toEqual(['key', 4]);
  await command('toggleKey', 'position');
  expect(origin('position').keys).toBe('track');
  await command('removeTrack', 'position', 'size');
  expect([origin('position'), origin('size')]).toEqual([undefined, undefined]);
  await run('edit.undo');
  expect([origin('position').keys, origin('size').keys]).toEqual(['track', 'track']);
});

it('is mixed until every object and component has a key', async () => {
  const { command, origin, select, cubes } = await start();
  await command('addKey', 'position.x');
  expect([origin('position').keys, origin('position.x').keys, origin('position.y')]).toEqual([
    'mixed',
    'key',
    undefined,
  ]);
  await select(...cubes);
  expect(origin('position.x').keys).toBe('mixed');
  await command('toggleKey', 'position');
  expect(origin('position').keys).toBe('key');
});

it('offers to revert and push only what the current take holds', async () => {
  const { command, origin, doc, edit, act, settle, cubes } = await start();
  await command('addKey', 'scale');
  let red, dark;
  edit(() => (dark = addTake(doc, 'Dark', (red = addTake(doc, 'Red')))));
  doc.setCurrentTake(dark);
  await act('size.x', '7');
  expect(origin('scale').commands).toEqual(['addKey']);
  expect(origin('size')).toMatchObject({
    take: { name: 'Dark', isCurrent: true },
    commands: ['addKey', 'revertOverride', 'pushToParent'],
  });
  await command('pushToParent', 'size');
  expect(origin('size')).toMatchObject({
    take: { name: 'Red', isCurrent: false },
    commands: ['addKey'],
  });
  doc.setCurrentTake(red);
  await settle();
  await command('revertOverride', 'size');
  expect([origin('size'), read(cubes[0], 'size.x')]).toEqual([undefined, read(cubes[1], 'size.x')]);
});

it('drives from a dragged or copied parameter, and shows a deleted source as broken', async () => {
  const { send, origin, select, seen, cubes, act, edit, settle, doc } = await start();
  const from = { subject: seen.layout.subject, key: 'size' };
  await act('size.y', '5');
  await send(bfm.BFM_VALUES_COMMAND, { keys: ['size.y'], command: 'copy' });
  await select(cubes[1]);
  await send(bfm.BFM_ORIGIN_DRIVE, { keys: ['scale'], from });
  await send(bfm.BFM_ORIGIN_DRIVE, { keys: ['position.x'] });
  expect([read(cubes[1], 'scale.y'), read(cubes[1], 'position.x')]).toEqual([5, 5]);
  expect(origin('scale').driver).toEqual({ text: '=A.size', problem: null, isWhole: true });
  expect(origin('position').driver).toEqual({ text: null, problem: null, isWhole: false });
  const before = textOf(doc);
  await expect(
    send(bfm.BFM_ORIGIN_FORMULA, { keys: ['position.y', 'position.x'], text: 'position.x' }),
  ).rejects.toThrow('cycle');
  expect(textOf(doc)).toBe(before);
  edit(() => cubes[0].remove());
  await settle();
  expect(origin('position.x').driver.problem).toBe('"A" is not in the scene');
  expect(await send(bfm.BFM_ORIGIN_CAN_PASTE_DRIVER, {})).toBe(false);
});

it('lets each of several objects follow its own parameter', async () => {
  const { send, select, seen, cubes, act } = await start();
  await select(...cubes);
  await act('size.x', 'num + 3');
  await send(bfm.BFM_ORIGIN_DRIVE, {
    keys: ['position.y'],
    from: { subject: seen.layout.subject, key: 'size.x' },
  });
  expect(cubes.map((cube) => read(cube, 'position.y'))).toEqual([3, 4]);
});

it('keeps formulas under a preset, and replaces them with a paste or a reset', async () => {
  const { send, origin, cubes, act, seen } = await start();
  await act('size.y', '5');
  await send(bfm.BFM_PRESETS_COMMAND, { name: 'Tall', command: 'save' });
  await send(bfm.BFM_VALUES_COMMAND, { keys: ['size.y'], command: 'copy' });
  await act('size.y', '1');
  await act('size.x', '=9');
  await send(bfm.BFM_PRESETS_COMMAND, { name: 'Tall', command: 'apply' });
  expect([read(cubes[0], 'size.x'), read(cubes[0], 'size.y')]).toEqual([9, 5]);
  expect(seen.notices.at(-1).details).toEqual(['Size X']);
  await send(bfm.BFM_VALUES_COMMAND, { keys: ['size.x'], command: 'paste' });
  expect([read(cubes[0], 'size.x'), origin('size')]).toEqual([5, undefined]);
  await act('position.x', '=9');
  await send(bfm.BFM_VALUES_COMMAND, { keys: ['position'], command: 'reset' });
  expect([read(cubes[0], 'position.x'), origin('position')]).toEqual([0, undefined]);
});

it('binds a time by its frames, and offers no type of keys as user data', async () => {
  const { send, cubes, act, go } = await start();
  const key = await send(bfm.BFM_USERDATA_ADD, { type: ids.DTYPE_TIME });
  await act(key, { kind: 'text', text: '=frame * 2', part: 'frames' });
  await go(15);
  expect(cubes[0].getParameter(key).getTime().get()).toBe(1);
  const types = await send(bfm.BFM_USERDATA_TYPES, {});
  expect(types.filter(({ label }) => /keys|steps|sources/.test(label))).toEqual([]);
});

it('binds table cells, and sends only the rows that time changes', async () => {
  const { window, go, cubes } = await start();
  const { call, handle } = window.channel('table');
  let patch;
  handle(table.BFM_TABLE_ROWS, ({ rows }) => void (patch = rows));
  const keys = ['name', 'position.x'];
  await call(table.BFM_TABLE_SETUP, {
    setup: { kind: 'objects', isSelectionOnly: false, search: '', sort: null, keys },
  });
  await call(table.BFM_TABLE_WINDOW, { start: 0, count: 10 });
  const range = { active: { row: 0, column: 1 }, end: { row: 1, column: 1 } };
  await call(table.BFM_TABLE_RANGE, { range, select: 'replace' });
  await call(table.BFM_TABLE_BEGIN_TYPING, {});
  await call(table.BFM_TABLE_TYPED, { text: '=frame * num' });
  await go(4);
  expect(patch).toMatchObject([
    [1, { cells: [{}, { value: 4, origin: { driver: { isWhole: true } } }] }],
  ]);
  await call(table.BFM_TABLE_TYPED, { text: 'x + 1' });
  await go(9);
  expect(cubes.map((cube) => read(cube, 'position.x'))).toEqual([1, 5]);
  await call(table.BFM_TABLE_TYPED, { text: '=frame' });
  await call(table.BFM_TABLE_PASTE, { text: '2' });
  await go(1);
  expect(cubes.map((cube) => read(cube, 'position.x'))).toEqual([2, 2]);
});
