import { expect, it } from 'vitest';
import * as sdk from '../../sdk';
import { removeKey, removeTrack, setKey } from './keying';
import { originOf } from '../evaluation/originOf';
import { animatedScene, goTo, read, reopened, textOf, write } from '../testing/animatedScene';
import { getKeys, getTracks } from './tracks';

const dot = (node, key) => originOf(node, node.getDescription().find(key))?.keys ?? 'none';

function keyedCube() {
  const { doc, cubes, edit } = animatedScene('Cube');
  const [cube] = cubes;
  edit(() => setKey(cube, 'position.x'));
  goTo(doc, 10);
  write(cube, 'position.x', 4);
  edit(() => setKey(cube, 'position.x'));
  return { doc, cube, edit };
}

it('plays keys without an undo step or a change to the file', () => {
  const { doc, cube } = keyedCube();
  const [text, steps] = [textOf(doc), doc.history.stepCount];
  const seen = [0, 5, 10, 99].map((frame) => {
    goTo(doc, frame);
    return [cube.getMg().off.x, dot(cube, 'position')];
  });
  expect(seen).toEqual([
    [0, 'key'],
    [2, 'track'],
    [4, 'key'],
    [4, 'track'],
  ]);
  expect([textOf(doc), doc.history.stepCount, dot(cube, 'position.y')]).toEqual([
    text,
    steps,
    'none',
  ]);
  const again = reopened(doc);
  goTo(again, 5);
  expect([read(again.getFirstObject(), 'position.x'), textOf(again)]).toEqual([2, text]);
});

it('holds an edit that is not keyed until the time changes, with undo and redo', () => {
  const { doc, cube } = keyedCube();
  const shown = () => [read(cube, 'position.x'), dot(cube, 'position.x')];
  goTo(doc, 5);
  // The stored value is 4 already, so only the held one changes.
  write(cube, 'position.x', 4);
  expect(shown()).toEqual([4, 'changed']);
  expect(textOf(reopened(doc))).toBe(textOf(doc));
  doc.doUndo();
  expect(shown()).toEqual([2, 'track']);
  doc.doRedo();
  expect(doc.evaluation.atRest(() => dot(cube, 'position.x'))).toBe('key');
  expect(shown()).toEqual([4, 'changed']);
  goTo(doc, 6);
  goTo(doc, 5);
  expect(shown()).toEqual([2, 'track']);
});

it('never stores the animated value of a component that was not edited', () => {
  const { doc, cube, edit } = keyedCube();
  goTo(doc, 5);
  edit(() => cube.setTransform({ position: new sdk.Vector(2, 7, 0) }));
  expect(dot(cube, 'position')).toBe('track');
  doc.setTime(null);
  expect(cube.getTransform().position.toArray()).toEqual([4, 7, 0]);
});

it('auto-keys what changes, but no name and nothing of a new object', () => {
  const { doc, cube, edit } = keyedCube();
  doc.evaluation.setAutoKeying(true);
  goTo(doc, 20);
  const made = sdk.BaseObject.alloc('cube');
  edit(() => {
    cube.setTransform({ position: new sdk.Vector(9, 1, 0) });
    cube.setName('Renamed');
    doc.insertObject(made);
    made.setTransform({ position: sdk.Vector.ONE });
  });
  expect(getTracks(cube).map((track) => getKeys(track).length)).toEqual([3, 1]);
  expect(getTracks(made)).toEqual([]);
});

it('keeps the value when the last key or the track goes', () => {
  const { doc, cube, edit } = keyedCube();
  goTo(doc, 5);
  edit(() => removeTrack(cube, 'position'));
  expect([getTracks(cube), read(cube, 'position.x')]).toEqual([[], 2]);
  doc.doUndo();
  for (const frame of [10, 0]) {
    goTo(doc, frame);
    edit(() => removeKey(cube, 'position'));
  }
  expect([getTracks(cube), read(cube, 'position.x')]).toEqual([[], 0]);
});

it('steps through text, switches and links, and follows user data to a new key', () => {
  const { doc, cubes, edit } = animatedScene('A', 'B');
  const [a, b] = cubes;
  const userData = a.getDynamicDescription();
  const aim = userData.alloc(sdk.param.link(0, 'aim', 'Aim'));
  const keys = ['name', 'enabled', 'user.aim'];
  edit(() => keys.forEach((key) => setKey(a, key)));
  goTo(doc, 10);
  edit(() => {
    a.setName('Late');
    a.setParameter('enabled', sdk.GeData.bool(false));
    a.setParameter(aim, sdk.GeData.link(b));
    keys.forEach((key) => setKey(a, key));
    userData.setKey(aim, 'goal');
  });
  const at = (frame) => {
    goTo(doc, frame);
    return [a.getName(), a.getGeometry() !== null, a.getParameter('user.goal').getLink(doc)];
  };
  expect([at(9), at(10)]).toEqual([
    ['A', true, null],
    ['Late', false, b],
  ]);
  edit(() => userData.remove(aim));
  expect(getTracks(a)).toHaveLength(2);
});

it('reaches a plugin that reads its container or the time, and tells it of each new time', () => {
  const SIZE = sdk.param.real(1000, 'size', 'Size');
  const heard = [];
  class Dot extends sdk.ObjectData {
    override getGeometry(object) {
      const place = [
        object.getDataInstance().getFloat(1000),
        object.getDocument().getTime().get(),
        0,
      ];
      return sdk.Geometry.fromPrimitives([{ mode: 'points', positions: Float32Array.from(place) }]);
    }
    override message(object, { type }) {
      if (type === sdk.MSG_ANIMATE) heard.push(object.get(SIZE));
    }
  }
  sdk.registerObjectPlugin({
    id: 1000903,
    key: 'dot',
    name: 'Dot',
    description: [SIZE],
    data: Dot,
  });
  const { doc } = animatedScene();
  const object = sdk.BaseObject.alloc('dot');
  doc.insertObject(object);
  sdk.addTrack(
    object,
    'size',
    [0, 2].map((time) => ({ time, value: time * 4, interpolation: 'linear' })),
  );
  const places = [30, 60, 90].map((frame) => {
    goTo(doc, frame);
    return [...object.getGeometry().primitives[0].positions].slice(0, 2).join();
  });
  expect([places, heard]).toEqual([
    ['4,1', '8,2', '8,3'],
    [4, 8, 8],
  ]);
});

it('refuses keys that a scene could not be opened with', () => {
  const { cube } = keyedCube();
  const keys = [1, 0].map((time) => ({ time, value: 0, interpolation: 'linear' }));
  expect(() => sdk.setKeys(getTracks(cube)[0], keys)).toThrow('in order of time');
  expect(() => sdk.addTrack(cube, 'size.x', [{ ...keys[0], value: NaN }])).toThrow('a number');
});
