import { truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { BaseContainer } from '../../../shared/data/BaseContainer';
import { plainType } from '../../../shared/data/basicTypes';
import { GeData } from '../../../shared/data/GeData';
import * as limits from '../../../shared/limits';
import { BFM_HISTORY_RANGE, BFM_HISTORY_ROWS } from '../../../shared/protocol/objectMessages';
import { decodePacket, encodePacket } from '../../../shared/protocol/wire';
import { setDriver } from '../../animation/drivers/driving';
import { startEditor } from '../../editor/testing/startEditor';
import { diskFile } from '../../files/FileSource';
import { loadScene } from '../../files/loadScene';
import { loadSheet } from '../../files/table/planImport';
import { readSource } from '../../plugins/resources/readSource';
import { scratchFolder } from '../../testing/scratchFolder';
import { BaseDocument } from '../nodes/BaseDocument';
import { addObject, outline, parseScene, sceneText } from '../testing/scenes';

// A scene counts each object as 150,000 and each level as 20,000, so 10 and 5 of them reach the real limits.
vi.mock('../../../shared/limits', async (importOriginal) => {
  const real = await importOriginal<typeof limits>();
  return {
    ...real,
    checkObjectCount: (count) => real.checkObjectCount((count * real.MOST_OBJECTS) / 10),
    checkTreeLevel: (level) => real.checkTreeLevel(level * 20_000),
  };
});

const TOO_MANY = 'a scene may hold at most 1,500,000 objects';
const TOO_DEEP = 'a hierarchy may have at most 100,000 levels';
const MB = 2 ** 20;

const sceneOf = (...lines: object[]) =>
  [{ plinth: 1 }, ...lines, { end: true }].map((line) => `${JSON.stringify(line)}\n`).join('');
const nested = (levels: number) => (levels === 0 ? 1 : [nested(levels - 1)]);
const hold = (node, plain) => node.getDataInstance().setData(5000, GeData.of(plainType, plain));

function chain(parent, length: number) {
  let last = parent;
  for (let level = 0; level < length; level++) last = addObject(last, 'a');
  return last;
}

function sparseFile(name: string, size: number) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, '');
  truncateSync(file, size);
  return file;
}

describe('limits', () => {
  test('a full scene takes no more objects from any side, and stays as it was', async () => {
    const doc = new BaseDocument();
    for (let count = 0; count < 2; count++) chain(doc, 5);
    const before = sceneText(doc);
    expect(outline(parseScene(before).doc)).toBe(outline(doc));
    expect(() => addObject(doc, 'b')).toThrow(TOO_MANY);
    const { run, select, drop, seen } = await startEditor(doc);
    await select(doc.getFirstObject());
    await run('edit.copy');
    await expect(run('edit.duplicate')).rejects.toThrow(TOO_MANY);
    await expect(run('edit.paste')).rejects.toThrow(TOO_MANY);
    const bytes = Buffer.from('v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n');
    await expect(drop([{ name: 'a.obj', bytes }])).rejects.toThrow(TOO_MANY);
    expect([sceneText(doc), seen.notices]).toEqual([before, []]);
    await run('edit.move.down');
    expect(doc.history.stepCount).toBe(1);
  });

  test('a file with too many objects or levels is refused', async () => {
    const nulls = (count, placeOf) =>
      sceneOf(
        ...Array.from({ length: count }, (_, at) => ({ id: at + 1, type: 'null', ...placeOf(at) })),
      );
    expect(() => parseScene(nulls(11, () => ({})))).toThrow(TOO_MANY);
    expect(() => parseScene(nulls(11, () => ({ type: 'kite' })))).toThrow(`line 12: ${TOO_MANY}`);
    expect(() => parseScene(nulls(6, (at) => at > 0 && { parent: at }))).toThrow(TOO_DEEP);
    const file = path.join(scratchFolder(), 'a.gltf');
    const write = (nodes) =>
      writeFileSync(file, JSON.stringify({ asset: { version: '2.0' }, nodes }));
    write(Array(11).fill({}));
    await expect(loadScene(file)).rejects.toThrow(TOO_MANY);
    write([...[1, 2, 3, 4, 5].map((child) => ({ children: [child] })), {}]);
    await expect(loadScene(file)).rejects.toThrow(TOO_DEEP);
  });

  test('the depth of what is moved counts, wherever it has been', () => {
    const doc = new BaseDocument();
    const [tip, other] = [chain(doc, 3), chain(doc, 3).getUp()];
    const moveUnder = (node, parent) =>
      doc.transact('Move', () => {
        node.remove();
        node.insertUnder(parent);
      });
    expect(() => moveUnder(other.getUp(), tip)).toThrow(TOO_DEEP);
    moveUnder(other, tip);
    expect(() => addObject(other.getDown(), 'b')).toThrow(TOO_DEEP);
    doc.doUndo();
    addObject(other.getDown(), 'b');
    expect(outline(doc)).toBe('a(a(a)) a(a(a(b)))');
  });

  test('the deepest containers are saved and sent; a deeper value is neither made, saved nor read', () => {
    const doc = new BaseDocument();
    const object = addObject(doc, 'a');
    let inner = object.getDataInstance();
    for (let level = 1; level < limits.MOST_CONTAINER_LEVELS; level++) {
      inner.setContainer(5000, new BaseContainer());
      inner = inner.getContainerInstance(5000);
    }
    const message = object.getDataInstance();
    expect(() => inner.setContainer(1, new BaseContainer())).toThrow('at most 64 levels');
    expect(() => new BaseContainer().setContainer(1, message)).toThrow('at most 64 levels');
    expect(sceneText(parseScene(sceneText(doc)).doc)).toBe(sceneText(doc));
    const sent = decodePacket(encodePacket({ kind: 'call', serial: 1, target: 'a', message }));
    expect(sent.message.equals(message)).toBe(true);

    hold(object, nested(300));
    expect(() => sceneText(doc)).toThrow('at most 256 levels');
    const line = { id: 1, type: 'null', values: { a: nested(300) } };
    expect(() => parseScene(sceneOf(line))).toThrow('at most 256 levels');
    expect(() => decodePacket(Buffer.alloc(300, 0x91))).toThrow('at most 256 levels');
    expect(() => setDriver(object, 'position.x', '['.repeat(1e5))).toThrow('10000 characters');
  });

  test('a file is refused by its size', async () => {
    await expect(loadScene(sparseFile('a.glb', 2 ** 31))).rejects.toThrow('larger than 2 GB');
    const sheet = diskFile(sparseFile('a.csv', 257 * MB));
    await expect(loadSheet(sheet)).rejects.toThrow('a.csv: it is larger than 256 MB');
    expect(() => readSource(sparseFile('a.res', 17 * MB))).toThrow('larger than 16 MB');
  });

  test('a scene that would be too large to open is not saved', () => {
    const doc = new BaseDocument();
    // Hashing 2 GB would take seconds, so these only claim their size.
    const blob = (fill) => Object.defineProperty(Uint8Array.of(fill), 'length', { value: 2 ** 30 });
    hold(addObject(doc, 'a'), [blob(1), blob(2)]);
    expect(() => sceneText(doc)).toThrow('embedded images, is larger than 2 GB');
  });

  test('a message that is too large costs neither the connection nor the edit before it', async () => {
    const doc = new BaseDocument();
    const object = addObject(doc, 'a');
    const { drop, act, select, run } = await startEditor(doc);
    await select(object);
    const edit = act('position.x', '2');
    const files = Array(1025).fill({ name: 'a.png', bytes: new Uint8Array(MB) });
    await expect(drop(files)).rejects.toThrow('the message is larger than 1 GB');
    await edit;
    expect(object.getMg().off.x).toBe(2);
    await run('edit.undo');
    expect(object.getMg().off.x).toBe(0);
  });
});

describe('the undo budget', () => {
  const megabytesOf = (doc) => Math.floor(doc.history.heldBytes / MB);

  test('counts what has left the scene, once, and not what is still in it', () => {
    const doc = new BaseDocument();
    const [small, large] = [1, 40].map((size) =>
      doc.transact('Add', () => {
        const object = addObject(doc, 'a');
        hold(addObject(object, 'b'), new Uint8Array(size * MB));
        return object;
      }),
    );
    doc.transact('Rename', () => small.getDown().setName('c'));
    const twin = large.getClone();
    doc.transact('Duplicate', () => twin.insertAfter(large));
    doc.transact('Delete', () => twin.remove());
    expect(megabytesOf(doc)).toBe(0);
    doc.transact('Replace', () => hold(small.getDown(), new Uint8Array(2 * MB)));
    expect(megabytesOf(doc)).toBe(1);
    const other = small.getClone();
    doc.transact('Duplicate', () => other.insertAfter(small));
    for (const object of [small, other, large]) doc.transact('Delete', () => object.remove());
    expect(megabytesOf(doc)).toBe(43);
    doc.doUndo();
    doc.transact('Rename', () => large.setName('d'));
    expect(megabytesOf(doc)).toBe(3);
  });

  test('drops the oldest steps, keeps the last, and keeps the saved mark true', async () => {
    const doc = new BaseDocument();
    const objects = ['a', 'b', 'c', 'd'].map((name) => addObject(doc, name));
    for (const object of objects) hold(object, new Uint8Array(MB));
    const { editor, channels, run, settle } = await startEditor(doc);
    const { scene } = editor;
    let rows;
    channels.history.handle(BFM_HISTORY_ROWS, ({ shown }) => void (rows = shown.rows));
    await channels.history.call(BFM_HISTORY_RANGE, { start: 0, count: 10 });
    const listed = () => rows.map(({ label, isSaved }) => label + (isSaved ? '*' : ''));
    const remove = (object) => scene.edit(object.getName(), () => object.remove());
    await editor.services.settings.change({ undoMegabytes: 2.5 });
    remove(objects[0]);
    scene.markSaved(doc.history.revision, scene.origin);
    objects.slice(1, 3).forEach(remove);
    await settle();
    expect(listed()).toEqual(['Oldest state kept*', 'b', 'c']);
    while (doc.doUndo());
    expect([outline(doc), scene.isModified]).toEqual(['b c d', false]);
    while (doc.doRedo());

    await editor.services.settings.change({ undoMegabytes: 0.5 });
    remove(objects[3]);
    await run('edit.undo');
    await settle();
    expect([listed(), outline(doc), scene.isModified]).toEqual([
      ['Oldest state kept', 'd'],
      'd',
      true,
    ]);
  });
});
