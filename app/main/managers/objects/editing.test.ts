import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import * as bfm from '../../../shared/protocol/objectMessages';
import { addMaterialTag } from '../../builtins/materialTag';
import { unpackMarkers } from '../../../shared/protocol/viewportMessages';
import { FileServer } from '../../editor/FileServer';
import { UNTITLED } from '../../editor/OpenScene';
import { startEditor } from '../../editor/testing/startEditor';
import { snapshotScene } from '../../files/models/snapshotScene';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { batchRenamer } from '../../scene/edits/batchRenamer';
import { editParameter } from '../../scene/parameters/editParameter';
import { getLayers, layerOf } from '../../scene/layers';
import { NBIT } from '../../scene/nodes/nodeBits';
import { addMaterial, addObject, outline, parseScene, sceneText } from '../../scene/testing/scenes';
import { ViewFeed } from '../viewport/ViewFeed';

async function scene() {
  const doc = new BaseDocument();
  const a = addObject(doc, 'a');
  const b = addObject(a, 'b', 'cube');
  const c = addObject(doc, 'c', 'cube');
  const d = addObject(doc, 'd', 'light');
  a.setTransform({ position: new Vector(1, 2, 3), rotation: new Vector(0.3, 1, 0) });
  c.setTransform({ position: new Vector(0.1, 0, 0), rotation: new Vector(0, 13, 0) });
  const tag = addMaterialTag(b, addMaterial(doc, 'Oak'));
  const session = await startEditor(doc);
  const { call } = session.channels.objects;
  const drag = (node, target, side, isCopy = false) =>
    call(bfm.BFM_OBJECTS_DROP, { node: node.marker, target: target?.marker ?? null, side, isCopy });
  return { ...session, call, layers: session.channels.layers.call, drag, doc, a, b, c, d, tag };
}

const world = (object) => object.getMg().elements.map((value) => expect.closeTo(value, 12));

it('reorders without touching values, and reparents without moving', async () => {
  const { drag, select, doc, a, b, c, d } = await scene();
  const [local, before] = [c.getTransform(), world(c)];
  await drag(c, d, 'before');
  expect(doc.history.undoLabel).toBeNull();
  await drag(c, a, 'before');
  expect([outline(doc), c.getTransform()]).toEqual(['c a(b) d', local]);
  await select(d, c);
  await drag(d, a, 'first');
  expect([outline(doc), c.getMg().elements]).toEqual(['a(c d b)', before]);
  await expect(drag(a, b, 'after')).rejects.toThrow('"a" cannot go inside itself');
});

it('copies by dragging, moves tags, and honours the bits', async () => {
  const { drag, doc, b, c, d, tag } = await scene();
  await drag(b, null, 'last', true);
  expect([outline(doc), doc.getActiveObjects()[0].getMg().elements]).toEqual([
    'a(b) c d b',
    world(b),
  ]);
  await drag(tag, c, 'last');
  await drag(tag, tag, 'before', true);
  expect([b.getTags().length, c.getTags().indexOf(tag)]).toEqual([0, 1]);
  doc.transact('Bits', () => [d.changeNBit(NBIT.NO_DD, 'set'), d.setLocking(true)]);
  await expect(drag(d, c, 'last', true)).rejects.toThrow('cannot be copied by dragging');
  await expect(drag(d, c, 'last')).rejects.toThrow('locked in its place');
});

it('groups, ungroups, moves by keyboard and deletes, and history goes back to the same bytes', async () => {
  const { run, select, channels, doc, b, c } = await scene();
  const [text, before] = [sceneText(doc), world(c)];
  await select(b, c);
  const seen = [];
  for (const id of ['group', 'ungroup', 'move.out', 'move.down', 'move.in', 'delete']) {
    await run(`edit.${id}`);
    seen.push(outline(doc));
    if (c.document) expect(c.getMg().elements).toEqual(before);
  }
  expect(seen).toEqual(['a(Group(b c)) d', 'a(b c) d', 'a b c d', 'a d b c', 'a d(b c)', 'a d']);
  await channels.history.call(bfm.BFM_HISTORY_JUMP, { position: 0 });
  expect(sceneText(doc)).toBe(text);
  await channels.history.call(bfm.BFM_HISTORY_JUMP, { position: 3 });
  expect(outline(doc)).toBe('a b c d');
});

it('pastes into another scene with its material and layer, once each', async () => {
  const { run, select, layers, editor, doc, b } = await scene();
  const before = world(b);
  await select(b);
  await layers(bfm.BFM_LAYERS_NEW, { withSelection: true });
  await run('edit.cut');
  await run('edit.paste');
  expect([outline(doc), doc.getMaterials().length]).toEqual(['a c d b', 1]);
  const other = new BaseDocument();
  editor.scene.replace(other, UNTITLED);
  await run('edit.paste');
  await run('edit.paste');
  expect(other.getObjects()).toHaveLength(2);
  for (const copy of other.getObjects()) {
    expect(copy.getMg().elements).toEqual(before);
    expect(copy.getPartMaterials().map(({ marker }) => marker)).toEqual(
      other.getMaterials().map(({ marker }) => marker),
    );
    expect([layerOf(copy).marker]).toEqual(getLayers(other).map(({ marker }) => marker));
  }
});

it('hides, solos and locks by layer, and saves it', async () => {
  const { select, layers, run, drag, seen, editor, doc, a, b, c, d } = await scene();
  await select(a);
  const layer = await layers(bfm.BFM_LAYERS_NEW, { withSelection: true });
  const feed = new ViewFeed(doc, new FileServer());
  editor.scene.changed.subscribe((changes) => feed.noteChanges(changes));
  feed.takePatch();
  const set = (name, isOn) => layers(bfm.BFM_LAYERS_SWITCH, { layer, name, isOn });
  const blanked = () =>
    feed
      .takePatch()
      .looks.flatMap(({ look, objects }) =>
        look.mesh || look.light ? [] : [...unpackMarkers(objects)],
      );
  await set('hidden', true);
  expect(blanked()).toContain(b.marker);
  await set('solo', true);
  expect(blanked().sort()).toEqual([a, c, d].map(({ marker }) => marker).sort());
  expect(seen.tree.rows.map(({ name }) => name)).toEqual(['a', 'b']);
  await set('solo', false);
  await set('locked', true);
  await run('select.all');
  expect(doc.getActiveObjects().map((object) => object.getName())).toEqual(['c', 'd']);
  await expect(drag(b, null, 'last')).rejects.toThrow('locked layer "Layer"');
  expect(() => editParameter(b, b.getDescription().find('name'), c.getParameter('name'))).toThrow(
    'locked layer',
  );
  const text = sceneText(doc);
  expect(sceneText(parseScene(text).doc)).toBe(text);
  await layers(bfm.BFM_LAYERS_DELETE, { layer });
  expect(sceneText(doc)).not.toContain('layer');
  await run('edit.undo');
  expect(sceneText(doc)).toBe(text);
});

it('switches generators off, and keeps what is hidden in render out of exports', async () => {
  const { call, seen, doc, a, b, c, d } = await scene();
  const set = (from, to, name, state) =>
    call(bfm.BFM_OBJECTS_SWITCH, { from: from.marker, to: to.marker, name, state });
  const exported = () =>
    snapshotScene(doc)
      .objects.map(({ name }) => name)
      .join('');
  await set(d, c, 'enabled', 'off');
  expect([c.getGeometry(), d.getLight()]).toEqual([null, null]);
  expect(seen.tree.rows.map(({ switches }) => switches.enabled)).toEqual([
    null,
    'on',
    'off',
    'off',
  ]);
  await set(a, a, 'render', 'off');
  expect(exported()).toBe('cd');
  await set(b, b, 'render', 'on');
  expect(exported()).toBe('abcd');
});

it('keeps Select All to the filtered types', async () => {
  const { call, run, doc, b } = await scene();
  await call(bfm.BFM_OBJECTS_SEARCH, { text: '', types: [b.getType()] });
  await run('select.all');
  expect(doc.getActiveObjects().map((object) => object.getName())).toEqual(['b', 'c']);
});

it.each([
  [{ find: '(OLD)', replace: '$& {n}' }, 'öl $& {n}'],
  [{ find: '(OLD)', matchCase: true }, 'öl (old)'],
  [{ pattern: '{nnn}_{name}', letterCase: 'title' }, '009_Öl (Old)'],
  [{ pattern: ' ' }, 'öl (old)'],
] as const)('renames by %j', (rule, name) => {
  const plain = {
    find: '',
    replace: '',
    matchCase: false,
    pattern: '{name}',
    start: 7,
    letterCase: 'keep',
  } as const;
  expect(batchRenamer({ ...plain, ...rule })('öl (old)', 2)).toBe(name);
});

it('keeps the links to what is cut and pasted, and undoes that', async () => {
  const { run, select, doc, b } = await scene();
  const [oak] = doc.getMaterials();
  const before = sceneText(doc);
  await select(oak);
  await run('edit.cut');
  await run('edit.paste');
  const [pasted] = doc.getMaterials();
  await run('edit.paste');
  expect(b.getPartMaterials().map(({ marker }) => marker)).toEqual([pasted.marker]);
  while (doc.doUndo());
  expect(sceneText(doc)).toBe(before);
});
