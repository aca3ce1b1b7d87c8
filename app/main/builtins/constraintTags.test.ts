import { expect, it } from 'vitest';
import { editParameter } from '../scene/parameters/editParameter';
import { addTag, rounded } from '../scene/testing/generators';
import { addObject } from '../scene/testing/scenes';
import { BaseDocument, BaseLink, GeData, Vector } from '../sdk';
import { PROTECTION_TAG } from './protectionTag';
import { TARGET_TAG } from './targetTag';

const move = (object, x, y, z) => object.setTransform({ position: new Vector(x, y, z) });
const aim = (object, target) =>
  addTag(object, 'target-tag', TARGET_TAG, { target: BaseLink.to(target) });
const sightOf = (object) => rounded(object.getMg().v3.scale(-1).getNormalized().toArray());

function rig() {
  const doc = new BaseDocument();
  const [stand, arm] = [addObject(doc, 'Stand'), addObject(doc, 'Arm')];
  const [eye, goal] = [addObject(stand, 'Eye'), addObject(arm, 'Goal')];
  move(goal, 5, 0, 0);
  return { doc, stand, arm, eye, goal, tag: aim(eye, goal) };
}

it('a Target tag follows both objects and their parents, and says so without an edit', () => {
  const { doc, stand, arm, eye } = rig();
  const lens = addObject(eye, 'Lens');
  move(lens, 0, 0, -1);
  expect(sightOf(eye)).toEqual([1, 0, 0]);
  expect(eye.getShownTransform().rotation.y).toBeCloseTo(-Math.PI / 2);
  const heard = [];
  doc.moved.subscribe((object) => heard.push(object.getName()));
  doc.history.applied.subscribe(({ edits }) => heard.push(edits.length));
  doc.transact('Move', () => move(arm, -5, 0, 3));
  expect(heard).toEqual(['Eye', 1]);
  expect(rounded(lens.getMg().off.toArray())).toEqual([0, 0, 1]);
  stand.setTransform({ position: new Vector(0, 4, 3), rotation: new Vector(1, 2, 3) });
  expect(sightOf(eye)).toEqual([0, -1, 0]);
  expect(eye.getTransform().rotation).toEqual(Vector.ZERO);
  expect(eye.getEnabling('rotation')).toBe(false);
});

it('a Target tag obeys its up direction, and lets go with its target or when removed', () => {
  const { doc, arm, eye, tag } = rig();
  eye.getMg();
  tag.set(TARGET_TAG.up, new Vector(0, 0, 2));
  expect(rounded(eye.getMg().v2.toArray())).toEqual([0, 0, 1]);
  for (const node of [arm, tag]) {
    doc.transact('Delete', () => node.remove());
    expect(sightOf(eye)).toEqual([0, 0, -1]);
    doc.doUndo();
    expect(sightOf(eye)).toEqual([1, 0, 0]);
  }
});

it('two objects can face each other, and a true ring aims nothing until it is opened', () => {
  const { arm, eye, goal } = rig();
  aim(goal, eye);
  expect([sightOf(eye), sightOf(goal)].map(([x]) => x)).toEqual([1, -1]);
  const lens = addObject(eye, 'Lens');
  move(lens, 0, 1, 0);
  const closing = aim(arm, lens);
  expect([sightOf(eye), sightOf(arm)].map(([, , z]) => z)).toEqual([-1, -1]);
  closing.remove();
  expect(sightOf(eye)).toEqual([1, 0, 0]);
});

it('a Protection tag locks position, rotation and scale separately', () => {
  const cube = addObject(new BaseDocument(), 'Cube', 'cube');
  const tag = addTag(cube, 'protection-tag', PROTECTION_TAG, { rotation: false });
  const type = (key) => editParameter(cube, cube.getDescription().find(key), GeData.float(2));
  expect(['position', 'rotation', 'scale'].filter((key) => cube.getEnabling(key))).toEqual([
    'rotation',
  ]);
  expect(() => type('position.x')).toThrow('"Cube" is protected');
  type('rotation.x');
  tag.remove();
  type('position.x');
  expect(cube.getTransform()).toMatchObject({ position: { x: 2 }, rotation: { x: 2 } });
});
