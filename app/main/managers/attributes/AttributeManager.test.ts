import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../../shared/protocol/interactionMessages';
import { startEditor } from '../../editor/testing/startEditor';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addObject } from '../../scene/testing/scenes';

async function threeObjects() {
  const doc = new BaseDocument();
  const objects = ['cube', 'cube', 'light'].map((type, index) => {
    const object = addObject(doc, `n${index}`, type);
    object.setTransform({ position: new Vector(index, index * 10, 5) });
    return object;
  });
  const session = await startEditor(doc);
  await session.select(...objects.toReversed());
  const drag = {
    start: () => session.channels.parameters.call(BFM_INTERACTSTART, {}),
    to: (offset: number) => session.act('position.x', { kind: 'offset', offset }),
    end: (escape = false) => session.channels.parameters.call(BFM_INTERACTEND, { escape }),
  };
  return {
    ...session,
    doc,
    objects,
    drag,
    read: (key: string) => objects.map((object) => object.getParameter(key).value),
  };
}

it('shows what the objects have in common, and which values differ', async () => {
  const { seen, select, objects } = await threeObjects();
  expect(seen.layout).toMatchObject({ title: '3 Objects', names: 'n0, n1, n2' });
  expect(seen.layout.groups.map(({ label }) => label)).toEqual(['Basic', 'Coordinates']);
  expect(seen.values.get('position.x')!.isMixed).toBe(true);
  expect(seen.values.get('position.z')).toMatchObject({ isMixed: false, value: 5 });
  await select(objects[0], objects[1]);
  expect([seen.layout.title, seen.layout.groups.at(-1)!.label]).toEqual(['2 Cubes', 'Object']);
});

it('runs a formula for each object in tree order, on one component, as one step', async () => {
  const { act, read, run } = await threeObjects();
  await act('position.x', 'x + num * 100 + tot');
  expect([read('position.x'), read('position.y')]).toEqual([
    [3, 104, 205],
    [0, 10, 20],
  ]);
  await run('edit.undo');
  expect(read('position.x')).toEqual([0, 1, 2]);
});

it('changes none when a formula fails for one', async () => {
  const { act, read, seen } = await threeObjects();
  await expect(act('position.x', '1/(x-2)')).rejects.toThrow('Position X');
  expect([read('position.x'), seen.state.isModified]).toEqual([[0, 1, 2], false]);
});

it('edits the objects that the text was typed for', async () => {
  const { act, read, seen, select, objects } = await threeObjects();
  await select(objects[0]);
  const { subject } = seen.layout;
  await select(objects[1]);
  await act('position.z', '7', subject);
  expect(read('position.z')).toEqual([7, 5, 5]);
});

it('scrubs as one step that keeps offsets, in small messages', async () => {
  const { drag, read, doc, ports } = await threeObjects();
  await drag.start();
  await drag.to(0.1);
  const before = ports.traffic.bytes;
  await drag.to(0.1 + 0.2);
  expect(ports.traffic.bytes - before).toBeLessThan(1000);
  await drag.end();
  expect(read('position.x')).toEqual([0.3, 1.3, 2.3]);
  expect([doc.doUndo(), doc.doUndo()]).toEqual([true, false]);
});

it('takes back a scrub on Esc, and when the window goes', async () => {
  const { drag, read, doc, ports } = await threeObjects();
  for (const abandon of [() => drag.end(true), () => ports.close()]) {
    await drag.start();
    await drag.to(4);
    await abandon();
    expect([read('position.x'), doc.history.undoLabel]).toEqual([[0, 1, 2], null]);
  }
});

it('ignores the rest of a scrub that a command has ended', async () => {
  const { drag, read, run } = await threeObjects();
  await drag.start();
  await drag.to(4);
  await run('edit.undo');
  await drag.to(5);
  await drag.end();
  expect(read('position.x')).toEqual([0, 1, 2]);
});

it('greys out what the type says has no effect', async () => {
  const { act, seen, select, objects } = await threeObjects();
  await select(objects[2]);
  expect(seen.values.get('outerAngle')!.isEnabled).toBe(false);
  await act('kind', { kind: 'value', value: 1 });
  expect(seen.values.get('outerAngle')!.isEnabled).toBe(true);
});
