import { expect, onTestFinished, test } from 'vitest';
import { BaseContainer, containerType } from '../data/BaseContainer';
import { findDataType } from '../data/DataType';
import { GeData } from '../data/GeData';
import { PackedArray } from '../data/PackedArray';
import { Registrations } from '../Registry';
import { constrain } from './constrain';
import { DTYPE_BOOL } from './descriptionIds';
import { param } from './param';
import { findParameterType } from './parameterTypes';
import { registerDataType, registerStruct } from './registerDataType';

const IDENTITY = { id: 2000001, name: 'com.example.wave' };

function forThisTest(register) {
  const registrations = new Registrations();
  let type;
  registrations.record(() => (type = register()));
  onTestFinished(() => {
    registrations.withdraw();
    expect([findDataType(type.id), findParameterType(type.id)]).toEqual([undefined, undefined]);
  });
  return type;
}

const wave = (overrides = {}, channels = undefined) =>
  forThisTest(() =>
    registerDataType(
      {
        ...IDENTITY,
        getDefault: () => ({ peaks: [1] }),
        write: (value) => value.peaks,
        read: (peaks) => ({ peaks }),
        ...overrides,
      },
      channels,
    ),
  );

test('a struct derives everything from its fields', () => {
  const type = forThisTest(() =>
    registerStruct(IDENTITY, {
      count: param.integer(1, 'count', 'Count', { default: 1 }),
      size: param.real(2, 'size', 'Size'),
      on: param.bool(3, 'on', 'On'),
    }),
  );
  expect(GeData.defaultOf('com.example.wave').value).toEqual({ count: 1, size: 0, on: false });
  const value = { count: 4, size: 0.5, on: true };
  const [data, same] = [value, type.read(type.write(value))].map((each) => GeData.of(type, each));
  expect([data.equals(same), data.getHashCode() === same.getHashCode()]).toEqual([true, true]);
  expect(data.getHashCode()).not.toBe(GeData.defaultOf(type.id).getHashCode());
  expect([String(data), data.getMemorySize(), type.size]).toEqual([
    '{count: 4, size: 0.5, on: true}',
    16,
    16,
  ]);
  expect([...new PackedArray(type, [value, value])]).toEqual([value, value]);
});

test('a struct with a field that owns memory is owning, and copies it', () => {
  const type = forThisTest(() =>
    registerStruct(IDENTITY, { notes: param.custom(containerType, 1, 'notes', 'Notes') }),
  );
  const bc = new BaseContainer();
  bc.setCustomDataType(1, type, type.getDefault());
  bc.getCustomDataType(1, type).notes.setInt32(1, 1);
  expect([type.isPlain, bc.getCustomDataType(1, type).notes.getCount()]).toEqual([false, 0]);
});

test('channels are declared with param, and keep their limits', () => {
  const type = wave({}, (channel) => [
    channel(
      param.real(1, 'first', 'First', { max: 2 }),
      ({ peaks }) => peaks[0],
      ({ peaks }, first) => ({ peaks: peaks.with(0, first) }),
    ),
  ]);
  const entry = param.custom(type, 1, 'wave', 'Wave');
  expect(entry.channels[0].key).toBe('wave.first');
  expect(constrain(entry, GeData.of(type, { peaks: [9, 9] })).write()).toEqual([2, 9]);
});

test.each([
  [{ id: 1000000 }, 'id above 1000000'],
  [{ id: DTYPE_BOOL }, 'taken by bool'],
  [{ name: 'wave' }, 'reverse-DNS'],
  [{ read: undefined }, 'the function read'],
  [{ read: () => undefined }, 'com.example.wave cannot read the value: it returned nothing'],
  [{ write: () => new Map() }, 'Map is not JSON'],
])('a bad type is refused and leaves nothing: %o', (overrides, message) => {
  expect(() => wave(overrides)).toThrow(message);
  expect(findDataType(IDENTITY.name)).toBeUndefined();
});

test.each([
  ['always agrees', () => true],
  ['throws', () => JSON.parse('')],
])('an edit is kept though equals %s', (_, equals) => {
  const [type, bc] = [wave({ equals }), new BaseContainer()];
  for (const peak of [1, 2]) bc.setCustomDataType(1, type, { peaks: [peak] });
  expect(bc.getCustomDataType(1, type).peaks).toEqual([2]);
});

test('a mutable value without copy is not shared, and one that cannot be saved is not stored', () => {
  const [type, bc, given] = [wave(), new BaseContainer(), { peaks: [5] }];
  bc.setCustomDataType(1, type, given);
  const dirty = bc.getDirty();
  given.peaks.push(given.peaks);
  bc.getCustomDataType(1, type).peaks.push(7);
  containerType.write(bc)[1][2].push(8);
  expect(() => bc.setCustomDataType(1, type, given)).toThrow('holds itself');
  expect([bc.getCustomDataType(1, type).peaks, bc.getDirty()]).toEqual([[5], dirty]);
});

test('a fraction in a whole-number field is rounded by a parameter and refused by a container', () => {
  const type = forThisTest(() =>
    registerStruct(IDENTITY, { a: param.integer(1, 'a', 'A'), b: param.integer(2, 'b', 'B') }),
  );
  const data = GeData.of(type, { a: 1.6, b: 2.6 });
  expect(constrain(param.custom(type, 1, 'wave', 'Wave'), data).value).toEqual({ a: 2, b: 3 });
  expect(() => new BaseContainer().setData(1, data)).toThrow('expected a whole number');
});
