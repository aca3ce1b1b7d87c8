import path from 'node:path';
import { expect, it } from 'vitest';
import { BFM_DRAGRECEIVE } from '../../shared/protocol/appMessages';
import { BFM_ATTRIBUTES_OPEN } from '../../shared/protocol/attributeMessages';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import { BFM_EDIT_NODE } from '../../shared/protocol/objectMessages';
import * as parameters from '../../shared/protocol/parameterMessages';
import * as sdk from '../sdk';
import { addMaterial, addObject, outline } from '../scene/testing/scenes';
import { spyObject } from '../scene/testing/spyTypes';
import { startEditor } from './testing/startEditor';

const { param } = sdk;
const [LOW, HIGH] = [param.real(1000, 'low', 'Low'), param.real(1001, 'high', 'High')];
const TARGET = param.link(1002, 'target', 'Target');
const DESCRIPTION = [
  LOW,
  HIGH,
  TARGET,
  param.button(1003, 'go', 'Go', { bitmap: true }),
  param.popup(1004, 'menu', 'Menu'),
];

/** An editor with a selected spy that answers messages of one type so. */
async function withSpy(
  type = 0,
  answer: (node: sdk.BaseObject, message) => unknown = () => undefined,
  more = {},
) {
  const { take } = spyObject(
    { message: (node, message) => void (message.type === type && answer(node, message)) },
    DESCRIPTION,
    more,
  );
  const doc = new sdk.BaseDocument();
  const [spy, other, material] = [
    addObject(doc, 'spy', 'spy'),
    addObject(doc, 'other', 'cube'),
    addMaterial(doc, 'red'),
  ];
  const session = await startEditor(doc);
  await session.select(spy);
  take();
  const ask = (id, key: string, fields = {}) =>
    session.channels.parameters.call(id, { subject: session.seen.layout.subject, key, ...fields });
  return { ...session, doc, spy, other, material, take, ask };
}

it('sends the messages of an edit in order, and their changes are part of its undo step', async () => {
  const { act, take, spy, doc } = await withSpy(sdk.MSG_DESCRIPTION_VALIDATE, (node) =>
    node.getDataInstance().setFloat(1001, Math.max(node.get(LOW), node.get(HIGH))),
  );
  await act('low', '5');
  expect(take()).toEqual([
    'USERINTERACTION_START',
    'INITUNDO',
    'POSTSETPARAMETER',
    'VALIDATE',
    'CHECKUPDATE',
    'UPDATE',
    'USERINTERACTION_END',
  ]);
  expect(spy.get(HIGH)).toBe(5);
  doc.doUndo();
  expect([spy.get(LOW), spy.get(HIGH), take()]).toEqual([0, 0, ['undo']]);
});

it('brackets a drag once, and keeps what its start did', async () => {
  const { act, take, spy, channels, doc } = await withSpy(
    sdk.MSG_DESCRIPTION_USERINTERACTION_START,
    (node) => node.getDataInstance().setFloat(1001, 9),
  );
  await channels.parameters.call(BFM_INTERACTSTART, {});
  for (const offset of [1, 2]) await act('low', { kind: 'offset', offset });
  await channels.parameters.call(BFM_INTERACTEND, { escape: false });
  expect(take().filter((name) => name.startsWith('USER'))).toEqual([
    'USERINTERACTION_START',
    'USERINTERACTION_END',
  ]);
  expect([spy.get(LOW), spy.get(HIGH), doc.doUndo(), doc.doUndo()]).toEqual([2, 9, true, false]);
});

it('sends buttons, entries, popups, notifications and double clicks', async () => {
  const { ask, take, spy, channels } = await withSpy(
    sdk.MSG_DESCRIPTION_POPUP,
    (node, { chosen, items }) =>
      chosen === null ? items.push({ id: 7, label: 'Seven' }) : node.setName(`chose ${chosen}`),
  );
  for (const command of ['press', 'editEntry', 'removeEntry'])
    await ask(parameters.BFM_PARAMETER_COMMAND, 'go', { command });
  await ask(parameters.BFM_PARAMETER_NOTIFY, 'low', { customGuiId: 1, subId: 2, numbers: [3] });
  await channels.objects.call(BFM_EDIT_NODE, { node: spy.marker });
  expect(take()).toEqual([
    'COMMAND',
    'EDIT_ENTRY',
    'REMOVE_ENTRY',
    'CUSTOMGUI_NOTIFICATION',
    'EDIT',
  ]);
  expect(await ask(parameters.BFM_PARAMETER_POPUP_ITEMS, 'menu')).toEqual([
    { id: 7, label: 'Seven' },
  ]);
  await ask(parameters.BFM_PARAMETER_POPUP_CHOICE, 'menu', { chosen: 7 });
  expect(spy.getName()).toBe('chose 7');
});

it('lets a node refuse a link, in the list and on a drop', async () => {
  const { ask, other } = await withSpy(
    sdk.MSG_DESCRIPTION_CHECKDRAGANDDROP,
    (_, message) => (message.isAllowed = message.element.getName() === 'red'),
  );
  expect(await ask(parameters.BFM_PARAMETER_LINK_TARGETS, 'target', { search: '' })).toMatchObject([
    { name: 'red' },
  ]);
  await expect(
    ask(parameters.BFM_PARAMETER_DROP, 'target', {
      payload: { kind: 'nodes', nodes: [other.marker] },
    }),
  ).rejects.toThrow('Target does not take "other"');
});

it('asks for a button’s picture', async () => {
  const { seen } = await withSpy(
    sdk.MSG_DESCRIPTION_GETBITMAP,
    (_, message) => (message.image = 'light'),
  );
  expect(seen.values.get('go')!.icon).toBe('light');
});

it('asks what to unfold under a link', async () => {
  const { seen, channels } = await withSpy(
    sdk.MSG_DESCRIPTION_GETINLINEOBJECT,
    (node, message) => (message.nodes = [node.getNext()]),
  );
  await channels.attributes.call(BFM_ATTRIBUTES_OPEN, {
    view: 2,
    source: { kind: 'link', subject: seen.layout.subject, key: 'target' },
  });
  expect(seen.layout.names).toBe('other');
});

it('shows a custom icon, in the user’s colour or in one of the type’s own modes', async () => {
  const answer = (_, message) =>
    Object.assign(
      message,
      { icon: 'sphere' },
      message.colorMode === 0 && { color: new sdk.Vector(0, 1, 0) },
    );
  const { seen, act } = await withSpy(sdk.MSG_GETCUSTOMICON, answer, { iconColorModes: ['Green'] });
  await act('iconColor', '#0000FF');
  const colors = [];
  for (const mode of ['Default', 'Custom', 'Green']) {
    await act('iconColorMode', mode);
    colors.push(seen.tree.rows[0].iconColor);
  }
  expect([seen.tree.rows[0].icon, colors]).toEqual(['sphere', [undefined, '#0000FF', '#00FF00']]);
});

it('offers a drop to the node first', async () => {
  const { drop, spy, material, channels, doc } = await withSpy(
    sdk.MSG_DRAGANDDROP,
    (node, message) => {
      message.answer = message.files.length > 0 ? 'accept' : 'forbid';
      if (message.phase === 'drop') node.setName(message.files[0].name);
    },
  );
  const target = { kind: 'node', node: spy.marker } as const;
  await drop([{ name: 'notes.txt', bytes: new Uint8Array(1) }], target);
  expect([spy.getName(), doc.history.undoLabel]).toEqual(['notes.txt', 'Drop']);
  await expect(
    channels.app.call(BFM_DRAGRECEIVE, {
      target,
      payload: { kind: 'nodes', nodes: [material.marker] },
    }),
  ).rejects.toThrow('does not allow that drop');
});

it('tells of the document’s life, and a node can bring old values forward on loading', async () => {
  const { run, user, folder, take, editor, doc } = await withSpy(
    sdk.MSG_DOCUMENTINFO,
    (node, { event }) => event === 'load' && node.getDataInstance().setFloat(1001, 3),
  );
  const file = path.join(folder, 'scene.plinth');
  user.files.push(file, file, file);
  const heard = async (command: string) => (await run(command), take().join(' '));
  doc.getClone();
  expect(take()).toEqual(['DOCUMENTCLONED']);
  expect(await heard('file.save')).toBe('saveBefore saveAfter');
  expect(await heard('file.open')).toBe('DOCUMENTIMPORTED load remove ANIMATE setActive');
  expect(editor.scene.doc.getFirstObject()!.get(HIGH)).toBe(3);
  expect(await heard('file.import')).toBe('DOCUMENTIMPORTED load beforeMerge merge merge');
  await run('edit.undo');
  take();
  expect(await heard('create.material')).toBe('materialInsert');
  expect(await heard('create.spy')).toMatch(/MENUPREPARE objectInsert objectInsert$/);
});

it('honours the bits that hide, protect and keep a node', async () => {
  const { editor, run, act, seen, spy, other, settle, doc, select } = await withSpy();
  editor.scene.edit('Bits', () => {
    for (const bit of [sdk.NBIT.PROTECTION, sdk.NBIT.NO_DELETE]) spy.changeNBit(bit, 'set');
    for (const bit of [sdk.NBIT.OHIDE, sdk.NBIT.NOSELECT]) other.changeNBit(bit, 'set');
  });
  await settle();
  expect([seen.tree.total, seen.values.get('position.x')!.isEnabled]).toEqual([1, false]);
  await expect(act('position.x', '1')).rejects.toThrow('"spy" is protected');
  await select(spy, other);
  await expect(run('edit.delete')).rejects.toThrow('"spy" cannot be deleted');
  expect([outline(doc), doc.getActiveObjects().length]).toEqual(['spy other', 1]);
});
