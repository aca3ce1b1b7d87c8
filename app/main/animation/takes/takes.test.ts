import { expect, it } from 'vitest';
import * as sdk from '../../sdk';
import { setDriver } from '../drivers/driving';
import { setKey } from '../keys/keying';
import { originOf } from '../evaluation/originOf';
import { addTake, deleteTake, getTakes, influencesIn } from './takes';
import { animatedScene, goTo, read, reopened, textOf, write } from '../testing/animatedScene';

function sceneWithTakes() {
  const { doc, cubes, edit } = animatedScene('A', 'B');
  const big = edit(() => addTake(doc, 'Big'));
  const tall = edit(() => addTake(doc, 'Tall', big));
  const [a] = cubes;
  doc.setCurrentTake(big);
  write(a, 'size.x', 2);
  doc.setCurrentTake(tall);
  write(a, 'size.y', 3);
  const sizeIn = (take) => {
    doc.setCurrentTake(take);
    return read(a, 'size').toArray();
  };
  return { doc, cubes, edit, a, big, tall, sizeIn };
}

it('overrides what is edited, inherits the rest, and gives Main back exactly', () => {
  const { doc, a, big, tall, sizeIn } = sceneWithTakes();
  const origin = (key) => originOf(a, a.getDescription().find(key))?.take;
  expect(['size.x', 'size.y', 'size.z'].map(origin)).toEqual([
    { name: 'Big', isCurrent: false },
    { name: 'Tall', isCurrent: true },
    undefined,
  ]);
  const text = textOf(doc);
  expect([tall, big, null].map(sizeIn)).toEqual([
    [2, 3, 1],
    [2, 1, 1],
    [1, 1, 1],
  ]);
  expect([textOf(doc), a.evaluated]).toEqual([text, null]);
  write(a, 'size.z', 5);
  expect(sizeIn(tall)).toEqual([2, 3, 5]);
  const again = reopened(doc);
  again.setCurrentTake(getTakes(again)[1]);
  expect(read(again.getFirstObject(), 'size').toArray()).toEqual([2, 3, 5]);
});

it('switches at the cost of the overrides that differ', () => {
  const { doc, cubes, a, big } = sceneWithTakes();
  write(cubes[1], 'position.x', 1);
  doc.setCurrentTake(big);
  const refreshed = [];
  doc.refreshed.subscribe((node) => refreshed.push(node));
  doc.setCurrentTake(null);
  expect(new Set(refreshed)).toEqual(new Set([a]));
});

it('falls back to the parent when the current take is deleted, and undo mends it', () => {
  const { doc, edit, a, big, tall, sizeIn } = sceneWithTakes();
  const text = textOf(doc);
  edit(() => deleteTake(tall));
  expect([doc.getCurrentTake(), read(a, 'size.y')]).toEqual([big, 1]);
  expect(textOf(doc)).not.toContain('size.y');
  doc.doUndo();
  expect([textOf(doc), sizeIn(tall)]).toEqual([text, [2, 3, 1]]);
});

it('lets a take’s value, keys and formula each lie over those of Main', () => {
  const { doc, edit, a, big } = sceneWithTakes();
  doc.setCurrentTake(null);
  setDriver(a, 'position', '=frame');
  doc.setCurrentTake(big);
  write(a, 'position.x', -1);
  write(a, 'position.y', -2);
  edit(() => setKey(a, 'position.y'));
  setDriver(a, 'position.z', '=-3');
  goTo(doc, 7);
  expect(read(a, 'position').toArray()).toEqual([-1, -2, -3]);
  doc.setCurrentTake(null);
  expect(read(a, 'position').toArray()).toEqual([7, 7, 7]);
});

it('overrides a colour whole, gives a new object its values in Main, and copies overrides with an object', () => {
  const { doc, edit, a, tall } = sceneWithTakes();
  const light = sdk.BaseObject.alloc('light');
  edit(() => {
    doc.insertObject(light);
    light.setTransform({ position: sdk.Vector.ONE });
  });
  write(light, 'color.r', 0.5);
  const copy = a.getClone();
  edit(() => doc.insertObject(copy));
  expect(read(copy, 'size.y')).toBe(3);
  expect(
    influencesIn(tall)
      .map((each) => read(each, 'parameter'))
      .sort(),
  ).toEqual(['color', 'size.y', 'size.y']);
});

it('asks a node before it overrides, and tells it of a switch', () => {
  const [FREE, FIXED] = ['free', 'fixed'].map((key, at) => sdk.param.real(1000 + at, key, key));
  const heard = [];
  class Picky extends sdk.ObjectData {
    override message(_object, message) {
      if (message.type === sdk.MSG_DESCRIPTION_ALLOWOVERRIDE)
        message.isAllowed = !message.descId.equals(FIXED.id);
      if (message.type === sdk.MSG_TAKECHANGED) heard.push(message.descId?.at(0).id ?? null);
    }
  }
  const description = [FREE, FIXED];
  sdk.registerObjectPlugin({ id: 1000904, key: 'picky', name: 'Picky', description, data: Picky });
  const { doc, edit } = sceneWithTakes();
  const object = sdk.BaseObject.alloc('picky');
  edit(() => doc.insertObject(object));
  for (const key of ['free', 'fixed']) write(object, key, 1);
  doc.setCurrentTake(null);
  expect([object.get(FREE), object.get(FIXED), heard]).toEqual([0, 1, [1000, null]]);
});
