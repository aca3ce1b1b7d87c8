import { expect, test, vi } from 'vitest';
import { Vector } from '../data/Vector';
import { Registrations } from '../Registry';
import { assertNever } from './assertNever';
import { AutoAlloc, AutoFree } from './AutoFree';
import { byFields, hashCode } from './byFields';
import { assertCast, cast } from './cast';
import { Classes, ClassRegistry } from './ClassRegistry';
import { defineEnum, defineFlags } from './defineEnum';
import { onScopeExit } from './onScopeExit';
import { PublishedObject } from './PublishedObject';

class Brush {
  free = vi.fn();
  constructor(readonly size = 0) {}
}

test('a scope frees what it owns, even on an error, unless it was released', () => {
  let lost, kept;
  expect(() => {
    using first = new AutoAlloc(Brush, 3);
    using second = new AutoAlloc({ alloc: (size) => new Brush(size) }, 4);
    [lost, kept] = [first.get(), second.release()];
    second.get();
  }).toThrow('was released');
  expect([lost, kept].map(({ size, free }) => [size, free.mock.calls.length])).toEqual([
    [3, 1],
    [4, 0],
  ]);
});

test('assign frees the previous object once, and use after free is an error', () => {
  const [owner, first, second] = [new AutoFree(), new Brush(), new Brush()];
  for (const brush of [first, first, second]) owner.assign(brush);
  owner.free();
  owner.free();
  expect([first, second].map(({ free }) => free.mock.calls.length)).toEqual([1, 1]);
  expect(() => owner.get()).toThrow(expect.objectContaining({ code: 'freed' }));
});

test('clean-up runs once, last first, unless it is disabled', () => {
  const ran = [];
  {
    using _first = onScopeExit(() => ran.push('first'));
    using _second = onScopeExit(() => ran.push('second'));
    using early = onScopeExit(() => ran.push('early'));
    using never = onScopeExit(() => ran.push('never'));
    early.run();
    never.disable();
  }
  expect(ran).toEqual(['early', 'second', 'first']);
});

test('classes, factories and published objects are found by id until their plugin goes', () => {
  const [brushes, plugin] = [new ClassRegistry('brush'), new Registrations()];
  const usual = new PublishedObject('com.example.usual');
  plugin.record(() => {
    usual.publish(brushes.register('com.example.round', Brush));
    Classes.registerFactory('com.example.wide', () => new Brush(9));
  });
  expect(brushes.get('com.example.round').create(2).size).toBe(2);
  expect(new PublishedObject('com.example.usual').get().create(5).size).toBe(5);
  expect(assertCast(Classes.get('com.example.wide').create(), Brush).size).toBe(9);
  expect(() => brushes.register('com.example.round', Brush)).toThrow('taken');
  expect(() => brushes.register('round', Brush)).toThrow('reverse-DNS');
  plugin.withdraw();
  expect([[...brushes], usual.find()]).toEqual([[], undefined]);
  expect(() => usual.get()).toThrow('no published object "com.example.usual"');
});

test('casts are checked', () => {
  const error = new RangeError();
  expect([cast(error, Error), cast(error, TypeError), cast(null, Error)]).toEqual([
    error,
    null,
    null,
  ]);
  expect(() => assertCast(error, Brush)).toThrow('Expected Brush, not RangeError');
  expect(() => assertNever('oval')).toThrow('No case handles oval');
});

test('enums and flags print and parse', () => {
  const SIDE = defineEnum('SIDE', { FRONT: 1, BACK: 2 });
  expect([SIDE.format(SIDE.BACK), SIDE.format(7), SIDE.parse('front')]).toEqual([
    'SIDE.BACK',
    'SIDE(7)',
    1,
  ]);
  expect(Object.keys(SIDE)).toEqual(['FRONT', 'BACK']);
  expect(() => SIDE.parse('top')).toThrow('none of FRONT, BACK');
  const AXES = defineFlags('AXES', { NONE: 0, X: 1, Y: 2, Z: 4, ALL: 7 });
  expect([0, 5, 7, 9].map(AXES.format)).toEqual([
    'AXES.NONE',
    'AXES.X | AXES.Z',
    'AXES.ALL',
    'AXES.X | AXES(8)',
  ]);
  expect([AXES.parse('AXES.X | z'), AXES.has(5, AXES.Z), AXES.has(5, AXES.ALL)]).toEqual([
    5,
    true,
    false,
  ]);
});

test('equality and hash follow the named fields', () => {
  const { equals, hash } = byFields('at', 'tags');
  const make = (tag, cache) => ({ at: new Vector(1), tags: [{ tag }], cache });
  expect([equals(make('a', 1), make('a', 2)), equals(make('a'), make('b'))]).toEqual([true, false]);
  expect(hash(make('a', 1))).toBe(hash(make('a', 2)));
  expect(hash(make('a'))).not.toBe(hash(make('b')));
  expect(hashCode(1, 2.5)).not.toBe(hashCode(2.5, 1));
});
