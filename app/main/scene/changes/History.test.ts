import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { addMaterialTag } from '../../builtins/materialTag';
import { BaseDocument } from '../nodes/BaseDocument';
import { listSubtree } from '../nodes/walk';
import { addMaterial, addObject, outline, parseScene, sceneText } from '../testing/scenes';

function cubeScene() {
  const doc = new BaseDocument();
  const cube = addObject(doc, 'cube', 'cube');
  const moveTo = (x: number) => () => cube.setTransform({ position: new Vector(x, 0, 0) });
  return { doc, cube, moveTo, x: () => cube.getMg().off.x };
}

it('leaves no trace of a transaction that throws', () => {
  const { doc, cube, moveTo } = cubeScene();
  const before = sceneText(doc);
  const failing = () =>
    doc.transact('Fail', () => {
      moveTo(3)();
      doc.setSelection([addObject(cube, 'child')]);
      cube.remove();
      throw new Error('no');
    });
  expect(failing).toThrow('no');
  expect(sceneText(doc)).toBe(before);
  expect(doc.getActiveObjects()).toEqual([]);
  expect(doc.doUndo()).toBe(false);
});

it('takes back only the inner of two transactions when that one throws', () => {
  const { doc, cube, moveTo, x } = cubeScene();
  doc.transact('Outer', () => {
    moveTo(1)();
    expect(() =>
      doc.transact('Inner', () => {
        moveTo(2)();
        throw new Error('no');
      }),
    ).toThrow();
    doc.transact('Inner', () => cube.setName('box'));
  });
  expect([x(), cube.getName(), doc.history.undoLabel]).toEqual([1, 'box', 'Outer']);
  doc.doUndo();
  expect([x(), cube.getName()]).toEqual([0, 'cube']);
});

it('makes one step of a gesture, and none of a cancelled or empty one', () => {
  const { doc, moveTo, x } = cubeScene();
  const drag = (stops: number[]) => {
    doc.history.beginGesture();
    for (const stop of stops) doc.history.preview('Move', moveTo(stop));
  };
  drag([1, 2, 3]);
  doc.history.endGesture();
  drag([4, 5]);
  doc.history.cancelGesture();
  drag([9, 3]);
  doc.history.endGesture();
  expect(x()).toBe(3);
  expect([doc.doUndo(), x(), doc.doUndo()]).toEqual([true, 0, false]);
});

it('records writes through a container, and through a live sub-container', () => {
  const { doc, cube } = cubeScene();
  const data = cube.getDataInstance();
  doc.transact('Add', () => data.setContainer(5000, data.getContainer(5000)));
  doc.transact('Write', () => data.getContainerInstance(5000)!.setString(1, 'inner'));
  doc.doUndo();
  expect(data.getContainer(5000).getCount()).toBe(0);
  doc.doRedo();
  expect(data.getContainer(5000).getString(1)).toBe('inner');
});

it('restores the selection with a deleted object', () => {
  const { doc, cube } = cubeScene();
  doc.setSelection([cube]);
  doc.transact('Delete', () => cube.remove());
  expect(doc.selection.count()).toBe(0);
  doc.doUndo();
  expect(doc.getActiveObjects()).toEqual([cube]);
});

it('refuses an edit outside a transaction where they are required, and an async transaction', () => {
  const { doc, cube, moveTo, x } = cubeScene();
  doc.transactions.required = true;
  expect(moveTo(1)).toThrow('doc.transact()');
  expect(() => cube.remove()).toThrow('doc.transact()');
  expect(() => doc.transact('Wait', async () => moveTo(1)())).toThrow('must not be async');
  expect([x(), outline(doc)]).toEqual([0, 'cube']);
});

it('undoes any run of edits to the first bytes and redoes it to the last', () => {
  const edit = fc.record({ kind: fc.nat(7), a: fc.nat(), b: fc.nat() });
  fc.assert(
    fc.property(
      fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { maxLength: 25 }),
      (steps) => {
        const { doc } = cubeScene();
        const texts = [sceneText(doc)];
        for (const step of steps) {
          const { revision } = doc.history;
          doc.transact('Edit', () => step.forEach((one) => applyEdit(doc, one)));
          if (doc.history.revision !== revision) texts.push(sceneText(doc));
        }
        const reopened = parseScene(texts.at(-1)!).doc;
        expect(sceneText(reopened)).toBe(texts.at(-1));
        expect(doc.getObjects().map((object) => object.getMg().off)).toEqual(
          reopened.getObjects().map((object) => object.getMg().off),
        );
        for (const text of texts.toReversed().slice(1))
          expect([doc.doUndo(), sceneText(doc)]).toEqual([true, text]);
        for (const text of texts.slice(1))
          expect([doc.doRedo(), sceneText(doc)]).toEqual([true, text]);
        expect(doc.index.objectCount).toBe(doc.getObjects().length);
      },
    ),
    { seed: 3, numRuns: 150 },
  );
});

function applyEdit(doc: BaseDocument, { kind, a, b }) {
  const objects = doc.getObjects();
  const [object, other] = [objects[a % objects.length], objects[b % objects.length]];
  const material = doc.getMaterials()[b % doc.getMaterials().length];
  object?.getMg();
  if (!object || kind === 0) addObject(other ?? doc, `n${a}`, 'sphere');
  else if (kind === 1) object.remove();
  else if (kind === 2) object.setTransform({ position: new Vector(b % 3) });
  else if (kind === 3) addMaterialTag(object, material ?? addMaterial(doc, `m${a}`));
  else if (kind === 4) material?.remove();
  else if (kind === 5) object.getClone().insertAfter(other);
  else if (!listSubtree(object).includes(other)) {
    object.remove();
    object.setName(`moved${b}`);
    if (kind === 6) object.insertUnder(other);
    else object.insertBefore(other);
  }
}

it('starts each tick afresh although an idle transaction came between', () => {
  const { doc, cube } = cubeScene();
  const grow = () => cube.setName(`${cube.getName()}+`);
  const name = cube.getName();
  doc.history.beginGesture();
  doc.history.preview('Grow', grow);
  doc.transact('Nothing', () => undefined);
  doc.history.preview('Grow', grow);
  doc.history.endGesture();
  expect([cube.getName(), doc.history.undoLabel]).toEqual([`${name}+`, 'Grow']);
});
