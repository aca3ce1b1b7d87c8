import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { setLengthUnit } from '../../../shared/description/units';
import * as sdk from '../../sdk';
import { DriverStep } from '../evaluation/DriverStep';
import { driveFrom, removeDriver, setDriver } from './driving';
import { setKey } from '../keys/keying';
import { originOf } from '../evaluation/originOf';
import { addTake } from '../takes/takes';
import { animatedScene, goTo, read, reopened, textOf, write } from '../testing/animatedScene';

const driverOf = (node, key) => originOf(node, node.getDescription().find(key))?.driver;

it.each([
  ['=time * 2 + frame', 16, '=time * 2 + frame'],
  ['= SIZE.Y*1,5', 1.5, '=size.y*1.5'],
  ['=B.position.x + 20cm', 3.2, '=B.position.x + 20cm'],
  ['=[chair [old]] 2].rotation.y / 1e1', 9, '=[Chair [old]] 2].rotation.y / 10'],
  ['=max(x; scene.frameRate)', 30, '=max(x; scene.frameRate)'],
])('reads %s', (typed, value, shown) => {
  const { doc, cubes } = animatedScene('A', 'B', 'Chair [old] 2');
  const [a, b, chair] = cubes;
  write(b, 'position.x', 3);
  write(chair, 'rotation.y', Math.PI / 2);
  setLengthUnit('cm');
  onTestFinished(() => setLengthUnit('m'));
  setDriver(a, 'size.x', typed);
  for (const each of [doc, reopened(doc)]) {
    goTo(each, 15);
    expect(read(each.getFirstObject(), 'size.x')).toBeCloseTo(value, 12);
    expect(driverOf(each.getFirstObject(), 'size.x')).toEqual({ text: shown, problem: null });
  }
});

it.each([
  ['=', 'type a formula'],
  ['=width', '"width" is no parameter of "A"'],
  ['=B.width', '"B" has no parameter "width"'],
  ['=B.size', 'name one, as in size.x'],
  ['=B.name + 1', 'of type string'],
  ['=process.exit(1)', '"process.exit" is no parameter'],
  ['=size.x', 'cycle: A.size.x → A.size.x'],
  ['={7}', 'no meaning'],
  ['=C.size.x', 'cycle: A.size.x → C.size.x → B.size.y → A.size.x'],
])('refuses %s and changes nothing', (typed, cause) => {
  const { doc, cubes } = animatedScene('A', 'B', 'C');
  setDriver(cubes[1], 'size.y', '=A.size.x');
  setDriver(cubes[2], 'size.x', '=B.size.y');
  const text = textOf(doc);
  expect(() => setDriver(cubes[0], 'size.x', typed)).toThrow(cause);
  write(cubes[0], 'size.x', 4);
  expect([read(cubes[2], 'size.x'), driverOf(cubes[2], 'size.x').problem]).toEqual([4, null]);
  doc.doUndo();
  expect(textOf(doc)).toBe(text);
});

it('survives renaming, follows a copied hierarchy, and is broken only while its source is gone', () => {
  const { doc, cubes, edit } = animatedScene('Rig', 'Arm');
  const [rig, arm] = cubes;
  arm.remove();
  arm.insertUnder(rig);
  const reach = rig
    .getDynamicDescription()
    .alloc(sdk.param.real(0, 'reach', 'Reach', { default: 2 }));
  setDriver(arm, 'size', '=Rig.user.reach * 2');
  const copy = rig.getClone();
  edit(() => {
    doc.insertObject(copy);
    rig.setName('Old Rig');
    rig.getDynamicDescription().setKey(reach, 'span');
  });
  write(copy, 'user.reach', 5);
  expect([arm, copy.getDown()].map((each) => read(each, 'size.z'))).toEqual([4, 10]);
  expect(driverOf(arm, 'size.z').text).toBe('=[Old Rig].user.span * 2');
  edit(() => {
    arm.remove();
    doc.insertObject(arm);
    rig.remove();
  });
  expect([read(arm, 'size.z'), driverOf(arm, 'size').problem]).toEqual([
    1,
    '"Rig" is not in the scene',
  ]);
  doc.doUndo();
  expect([read(arm, 'size.z'), driverOf(arm, 'size').problem]).toEqual([4, null]);
});

it('gives each of several objects its own num, and keeps the value when the formula goes', () => {
  const { cubes, edit } = animatedScene('A', 'B', 'C');
  setDriver(cubes, 'position.x', '=num / tot * 3');
  expect(() => write(cubes[1], 'position.x', 9)).toThrow('follows a formula');
  edit(() => removeDriver(cubes[2], 'position'));
  expect(cubes.map((cube) => read(cube, 'position.x'))).toEqual([0, 1, 2]);
  expect(driverOf(cubes[2], 'position.x')).toBeUndefined();
});

it('copies any type from a dragged parameter, and takes 100% for 1', () => {
  const { cubes, edit } = animatedScene('A', 'B');
  const [a, b] = cubes;
  b.getDynamicDescription().alloc(
    sdk.param.real(0, 'wear', 'Wear', { unit: 'percent', default: 0.25 }),
  );
  driveFrom([a], 'name', b, 'name');
  driveFrom([a], 'size.x', b, 'user.wear');
  edit(() => b.setName('Twin'));
  expect([a.getName(), read(a, 'size.x')]).toEqual(['Twin', 0.25]);
});

it('works a long chain out in order, once, and only as far as something changes', () => {
  const { cubes } = animatedScene(...Array.from({ length: 3000 }, (_, at) => `C${at}`));
  for (let at = 2; at < cubes.length; at++)
    driveFrom([cubes[at]], 'position.x', cubes[at - 1], 'position.x');
  setDriver(cubes[1], 'position.x', '=floor(C0.position.x)');
  const update = vi.spyOn(DriverStep.prototype, 'update');
  onTestFinished(() => update.mockRestore());
  write(cubes[0], 'position.x', 2);
  expect([read(cubes.at(-1), 'position.x'), update.mock.calls.length]).toEqual([2, 2999]);
  write(cubes[0], 'position.x', 2.5);
  expect(update.mock.calls.length).toBe(3000);
});

it.each([
  ['what no driver reads', 'size.y', 0],
  ['what each driver reads', 'position.y', 99],
  ['the driven value', 'position.x', 1],
])('visits each link of a chain a few times to edit %s on all of them', (_, key, last) => {
  const { doc, cubes, edit } = animatedScene(...Array.from({ length: 100 }, (_, at) => `C${at}`));
  for (let at = 1; at < cubes.length; at++)
    setDriver(cubes[at], 'position.x', `=position.y + C${at - 1}.position.x`);
  const visits = vi.spyOn(doc.evaluation.graph, 'readersOf');
  const update = vi.spyOn(DriverStep.prototype, 'update');
  onTestFinished(() => update.mockRestore());
  edit(() => {
    for (const [at, cube] of cubes.entries()) {
      removeDriver(cube, key);
      cube.setParameter(key, sdk.GeData.float(key === 'position.x' ? 100 - at : 1));
      if (key === 'position.y') expect(read(cube, 'position.x')).toBe(at);
    }
  });
  expect(read(cubes.at(-1), 'position.x')).toBe(last);
  expect(visits.mock.calls.length + update.mock.calls.length).toBeLessThan(cubes.length * 8);
});

it('shows after any edits, takes and frames what a fresh copy shows', () => {
  const KEYS = ['position.x', 'position.y', 'size.x'];
  const action = fc.record({
    verb: fc.nat(8),
    a: fc.nat(2),
    b: fc.nat(2),
    key: fc.constantFrom(...KEYS),
    other: fc.constantFrom(...KEYS),
    value: fc.nat(9),
  });
  const valuesOf = (doc) =>
    doc.getObjects().map((object) => [object.getMg().off.toArray(), read(object, 'size.x')]);
  const run = (actions) => {
    const { doc, cubes, edit } = animatedScene('C0', 'C1', 'C2');
    const first = addTake(doc, 'First');
    const takes = [null, first, addTake(doc, 'Second', first)];
    for (const { verb, a, b, key, other, value } of actions) {
      const verbs = [
        () => edit(() => cubes[a].setParameter(key, sdk.GeData.float(value))),
        () => edit(() => setKey(cubes[a], key)),
        () => setDriver(cubes[a], key, `=C${b}.${other} + rnd(1) + x`),
        () => driveFrom([cubes[a]], key, cubes[b], other),
        () => doc.setCurrentTake(takes[a]),
        () => goTo(doc, value),
        () => doc.doUndo(),
        () => doc.doRedo(),
        () => edit(() => cubes[a].remove()),
      ];
      try {
        verbs[verb]();
      } catch (error) {
        if (!(error instanceof sdk.PlinthError)) throw error;
      }
    }
    const fresh = reopened(doc);
    fresh.setCurrentTake([null, ...sdk.getTakes(fresh)][takes.indexOf(doc.getCurrentTake())]);
    for (const each of [doc, fresh]) goTo(each, 4.5);
    expect(valuesOf(doc)).toEqual(valuesOf(fresh));
  };
  fc.assert(fc.property(fc.array(action, { maxLength: 40, size: 'max' }), run), {
    seed: 8,
    numRuns: 150,
  });
});
