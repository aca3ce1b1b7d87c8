import { expect, test, vi } from 'vitest';
import { Filename } from '../../../shared/data/Filename';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { assignLayer } from '../../scene/layers';
import { allocListNode } from '../../scene/nodes/createNode';
import { NBIT } from '../../scene/nodes/nodeBits';
import { StatefulNode } from '../../scene/nodes/StatefulNode';
import { addObject, parseScene, sceneText } from '../../scene/testing/scenes';
import { listWithBranches } from '../../scene/nodes/walk';
import { runAtOnce } from '../pacing/slicedWork';
import { readScene } from './readScene';
import { prepareLines } from './writeScene';

function manyCubes(count) {
  const doc = new BaseDocument();
  for (let index = 0; index < count; index++) addObject(doc, `Cube ${index}`, 'cube');
  return doc;
}

function countCalls(method, work) {
  const spy = vi.spyOn(StatefulNode.prototype, method);
  work();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

test('a save makes only the lines that have changed', () => {
  const doc = manyCubes(300);
  runAtOnce(prepareLines(doc, '/scenes'));
  expect(countCalls('captureState', () => sceneText(doc))).toBe(1);
  doc.getFirstObject().setName('Other');
  expect(countCalls('captureState', () => sceneText(doc))).toBe(1);
  expect(sceneText(doc)).toContain('"Other"');
});

test('a kept line follows all that its text depends on', () => {
  const doc = new BaseDocument();
  const [a, b] = ['a', 'b'].map((name) => addObject(doc, name));
  const child = addObject(a, 'child');
  const layer = allocListNode('layer');
  doc.getBranch('layers').insertLast(layer);
  const other = manyCubes(3);
  const move = (node, parent) => {
    node.remove();
    node.insertUnderLast(parent);
  };
  let folder = '/scenes';
  const texts = () => sceneText(doc, folder) + sceneText(other, folder);
  for (const change of [
    () => doc.transact('Rename', () => a.setName('c')),
    () => doc.doUndo(),
    () => a.changeNBit(NBIT.NO_DELETE, 'set'),
    () => a.getDataInstance().setContainer(5000, doc.getData()),
    () => a.getDataInstance().getContainerInstance(5000).setFilename(1, new Filename('/x/y.png')),
    () => (folder = '/x'),
    () => move(child, b),
    () => assignLayer([b], layer),
    () => layer.remove(),
    () => doc.getBranch('layers').insertLast(layer),
    () => move(b, other.objects),
  ]) {
    const before = texts();
    change();
    const kept = texts();
    for (const node of [doc, other].flatMap(listWithBranches)) node.savedLine = null;
    expect(kept, String(change)).toBe(texts());
    expect(kept, String(change)).not.toBe(before);
  }
});

test('reading takes the short way for plain lines, and can be paused', () => {
  const text = sceneText(manyCubes(1000));
  expect(countCalls('restoreState', () => parseScene(text))).toBe(1);
  const shares = [...readScene(Buffer.from(text), null)].filter((share) => share > 0);
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual(shares.toSorted());
});
