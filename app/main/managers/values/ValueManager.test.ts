import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import * as ids from '../../../shared/description/descriptionIds';
import * as attributes from '../../../shared/protocol/attributeMessages';
import * as bfm from '../../../shared/protocol/valueMessages';
import { startEditor } from '../../editor/testing/startEditor';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addObject, parseScene, sceneText } from '../../scene/testing/scenes';
import { CHOICE } from '../userData/userDataTypes';
import { Presets } from './Presets';

async function shapes() {
  const doc = new BaseDocument();
  const [a, b, ball] = [
    addObject(doc, 'a', 'cube'),
    addObject(doc, 'b', 'cube'),
    addObject(doc, 'ball', 'sphere'),
  ];
  const session = await startEditor(doc);
  await session.select(a);
  const values = session.window.channel('values');
  const send = (id, fields = {}, subject = session.seen.layout.subject) =>
    values.call(id, { subject, ...fields });
  return { ...session, doc, a, b, ball, send };
}

it('sets selected parameters together, as one step', async () => {
  const { send, act, a, doc } = await shapes();
  await send(bfm.BFM_VALUES_SELECT, { keys: ['position', 'size', 'segmentsX', 'name'] });
  await act('position.y', '3');
  expect(['position', 'size', 'segmentsX', 'name'].map((key) => a.getParameter(key).value)).toEqual(
    [new Vector(0, 3, 0), new Vector(1, 3, 1), 3, 'a'],
  );
  await act('scale.x', '2');
  expect(a.getParameter('position.x').value).toBe(0);
  expect([doc.doUndo(), doc.doUndo(), doc.doUndo()]).toEqual([true, true, false]);
});

it('pastes one value into any parameter that takes it, and a group by key', async () => {
  const { send, act, select, b, ball } = await shapes();
  const command = (name: string, ...keys: string[]) =>
    send(bfm.BFM_VALUES_COMMAND, { command: name, keys });
  await act('position', '1;2;-3');
  await command('copy', 'position');
  expect(await send(bfm.BFM_VALUES_CAN_PASTE, { keys: ['name'] })).toBe(false);
  await expect(command('paste', 'name')).rejects.toThrow('Nothing that was copied fits');
  await command('paste', 'size');
  await command('copy', 'position', 'size');
  await select(b, ball);
  await command('paste', 'position', 'scale', 'size');
  expect([b.getParameter('size').value, ball.getTransform()]).toMatchObject([
    new Vector(1, 2, 0),
    { position: new Vector(1, 2, -3), scale: Vector.ONE },
  ]);
  await command('reset', 'position', 'size');
  expect(b.getDataInstance().getCount()).toBe(1);
});

it('keeps a type’s values as a preset, which outlasts the editor', async () => {
  const { send, act, select, b, ball, folder, doc } = await shapes();
  await act('size.x', '4');
  await act('position.x', '9');
  await send(bfm.BFM_PRESETS_COMMAND, { command: 'save', name: ' Plank ' });
  await select(ball);
  expect(await send(bfm.BFM_PRESETS_LIST)).toEqual([]);
  await select(b, ball);
  expect(await send(bfm.BFM_PRESETS_LIST)).toBeNull();
  await select(b);
  await act('segmentsY', '5');
  await send(bfm.BFM_PRESETS_COMMAND, { command: 'apply', name: 'Plank' });
  expect([
    ...['size.x', 'segmentsY', 'position.x'].map((key) => b.getParameter(key).value),
    doc.history.undoLabel,
  ]).toEqual([4, 1, 0, 'Apply Plank']);
  const later = new Presets(folder);
  await later.settled;
  expect(later.namesFor(b)).toEqual(['Plank']);
});

it('sets a damaged preset file aside instead of writing over it', async () => {
  const { send, folder } = await shapes();
  fs.writeFileSync(path.join(folder, 'presets.json'), '{"presets": [');
  await send(bfm.BFM_PRESETS_COMMAND, { command: 'save', name: 'New' });
  expect(fs.readFileSync(path.join(folder, 'presets.json.damaged'), 'utf8')).toBe('{"presets": [');
});

it('adds, groups, orders and removes user data on several nodes', async () => {
  const { send, select, seen, a, ball } = await shapes();
  await select(a, ball);
  const list = () =>
    seen.layout.userData.map(({ depth, label }) => '-'.repeat(depth) + label).join(', ');
  const group = await send(bfm.BFM_USERDATA_ADD, { type: ids.DTYPE_GROUP });
  const first = await send(bfm.BFM_USERDATA_ADD, { type: ids.DTYPE_REAL, near: group });
  const second = await send(bfm.BFM_USERDATA_ADD, { type: ids.DTYPE_REAL, near: first });
  const states = [list()];
  for (const change of [
    { kind: 'up' },
    { kind: 'out' },
    { kind: 'drop', on: group, where: 'before' },
    { kind: 'down' },
    { kind: 'in' },
  ]) {
    await send(bfm.BFM_USERDATA_CHANGE, { key: second, change });
    states.push(list());
  }
  expect(states).toEqual([
    'Group, -Number, -Number 2',
    'Group, -Number 2, -Number',
    'Group, -Number, Number 2',
    'Number 2, Group, -Number',
    'Group, -Number, Number 2',
    'Group, -Number, -Number 2',
  ]);
  expect(seen.values.has(second)).toBe(true);
  await send(bfm.BFM_USERDATA_CHANGE, { key: group, change: { kind: 'remove' } });
  expect([...ball.getDynamicDescription()]).toEqual([]);
});

async function userDataForm(type: number) {
  const session = await shapes();
  const { subject } = session.seen.layout;
  const key = await session.send(bfm.BFM_USERDATA_ADD, { type });
  await session.channels.attributes.call(attributes.BFM_ATTRIBUTES_OPEN, {
    view: 2,
    source: { kind: 'userData', subject, key },
  });
  const form = session.seen.layout.subject;
  return {
    ...session,
    set: (field: string, text: string) => session.act(field, text, form),
    entry: () => [...session.a.getDynamicDescription()][0],
  };
}

it('edits a user parameter’s name, unit, limits, gadget and default, each as an undo step', async () => {
  const { set, entry, a, doc } = await userDataForm(ids.DTYPE_REAL);
  for (const [field, text] of Object.entries({
    label: 'Edge Wear',
    unit: 'Percent',
    gadget: 'Slider',
    maximum: '80',
    default: '95',
  }))
    await set(field, text);
  await set('label', 'Wear');
  expect(entry()).toMatchObject({
    key: 'user.edgeWear',
    label: 'Wear',
    unit: 'percent',
    min: 0,
    max: 0.8,
  });
  expect(parseScene(sceneText(doc)).doc.getFirstObject()!.getParameter('user.edgeWear').value).toBe(
    0.8,
  );
  await set('key', 'wear');
  expect(a.getParameter('user.wear').value).toBe(0.8);
  doc.doUndo();
  expect(entry().key).toBe('user.edgeWear');
});

it('keeps what is chosen when the choices are reordered or renamed', async () => {
  const { set, entry, a } = await userDataForm(CHOICE);
  await set('default', 'Two');
  const chosen = () =>
    entry().cycle!.find(({ value }) => value === a.getParameter(entry().key).value)!.label;
  await set('choices', 'Two\nThree');
  expect(chosen()).toBe('Two');
  await set('choices', 'Deux\nThree');
  expect(chosen()).toBe('Deux');
});

it('offers every type of user data, and each survives saving', async () => {
  const { send, doc, channels, seen } = await shapes();
  const { subject } = seen.layout;
  for (const { id } of await send(bfm.BFM_USERDATA_TYPES)) {
    const key = await send(bfm.BFM_USERDATA_ADD, { type: id }, subject);
    await channels.attributes.call(attributes.BFM_ATTRIBUTES_OPEN, {
      view: 2,
      source: { kind: 'userData', subject, key },
    });
  }
  expect([sceneText(parseScene(sceneText(doc)).doc), seen.notices]).toEqual([sceneText(doc), []]);
});

it('goes back, forward and up, and stays put while locked, never changing the selection', async () => {
  const { channels, select, seen, a, b, ball, doc, editor } = await shapes();
  editor.scene.edit('Nest', () => (b.remove(), b.insertUnder(a)));
  await select(ball);
  await select(b);
  const shown = [];
  for (const to of ['back', 'back', 'forward', 'forward', 'up', 'up', 'back', 'lock'] as const) {
    await channels.attributes.call(attributes.BFM_ATTRIBUTES_NAVIGATE, { view: 1, to });
    shown.push(seen.layout.names);
  }
  expect([shown.join(' '), doc.getActiveObjects().map((object) => object.getName())]).toEqual([
    'ball a ball b a Settings a a',
    ['b'],
  ]);
  await select(ball);
  expect(seen.layout.names).toBe('a');
  await channels.attributes.call(attributes.BFM_ATTRIBUTES_NAVIGATE, { view: 1, to: 'unlock' });
  expect(seen.layout.names).toBe('ball');
});

it('refuses to copy a mixed value', async () => {
  const { send, act, select, a, b } = await shapes();
  await act('position.x', '2');
  await select(a, b);
  const copy = (key: string) => send(bfm.BFM_VALUES_COMMAND, { command: 'copy', keys: [key] });
  await expect(copy('position')).rejects.toThrow('Position has several values');
  await copy('position.y');
});
