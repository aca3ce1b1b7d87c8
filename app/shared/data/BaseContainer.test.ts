import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { DescID } from '../description/DescID';
import { DateTime, dateTimeType } from '../types/DateTime';
import { ObjectList, objectListType } from '../types/ObjectList';
import { AliasTrans } from './AliasTrans';
import { BaseContainer, containerType } from './BaseContainer';
import { BaseTime } from './BaseTime';
import { vectorType } from './basicTypes';
import { DA_NIL } from './dataTypeIds';
import { GeData } from './GeData';
import { PackedArray } from './PackedArray';
import { anyContainer, SEEDED } from './testing/arbitraries';
import { Vector } from './Vector';

function strings(...entries) {
  const container = new BaseContainer();
  for (const [id, text] of entries) container.insData(id, GeData.string(text));
  return container;
}
const listed = (container) => [...container].map(([id, data]) => `${id}:${data}`).join(' ');

test('a missing id, or one of another type, gives the preset', () => {
  const bc = strings([1, 'wide']);
  expect([bc.getInt32(1, 1280), bc.getInt32(2, 720), bc.getType(2)]).toEqual([1280, 720, DA_NIL]);
});

test('every accessor reads what it wrote', () => {
  const bc = new BaseContainer();
  for (const [name, value] of Object.entries({
    Bool: true,
    UInt32: 2 ** 32 - 1,
    Int64: -(2n ** 63n),
    UInt64: 2n ** 64n - 1n,
    Time: new BaseTime(1, 3),
    Uuid: '123e4567-e89b-12d3-a456-426614174000',
    Memory: Uint8Array.of(1, 2),
  })) {
    bc[`set${name}`](1, value);
    expect(bc[`get${name}`](1)).toEqual(value);
    expect(bc[`get${name}`](2, value)).toEqual(value);
  }
  bc.setMarker(1, { marker: 7 });
  expect(bc.getMarker(1)).toBe(7);
  bc.setCustomDataType(1, dateTimeType, new DateTime(2024, 2, 29));
  expect(bc.getCustomDataType(1, dateTimeType).day).toBe(29);
  bc.setParameter(new DescID(5, 1000), GeData.string('by level'));
  expect([bc.getString(5), bc.getParameter(new DescID(5)).getString()]).toEqual([
    'by level',
    'by level',
  ]);
  expect(bc.getDataPointers([5, 6])).toEqual([GeData.string('by level'), null]);
  expect(() => bc.setUuid(1, 'abc')).toThrow('"abc" is not a UUID');
  expect(GeData.uuid('{123E4567E89B12D3A456426614174000}').getUuid()).toMatch(/^123e4567-e89b-/);
});

test('an in-process reference survives a clone and is never written', () => {
  const [bc, thing] = [new BaseContainer(3), {}];
  bc.setVoid(1, {});
  bc.setVoid(1, thing);
  expect(bc.getClone(new AliasTrans()).getVoid(1)).toBe(thing);
  expect(containerType.write(bc)).toEqual([3]);
});

test('memory is owned by the container until it is released', () => {
  const bc = new BaseContainer();
  const bytes = Buffer.from(new PackedArray(vectorType, [Vector.ONE]).toBytes());
  bc.setMemory(1, bytes);
  const clone = bc.getClone();
  bytes.fill(0);
  bc.getMemory(1).fill(0);
  const released = bc.getMemoryAndRelease(1);
  expect([...PackedArray.fromBytes(vectorType, released)]).toEqual([Vector.ONE]);
  expect(bc.getCount()).toBe(0);
  released.fill(0);
  expect(clone.getMemory(1)).not.toEqual(released);
});

test('insert after, merge and sort', () => {
  const bc = strings([1, 'Take 10'], [2, 'apple']);
  bc.insDataAfter(1, GeData.string('Take 9'), 0);
  expect(() => bc.insDataAfter(1, GeData.NIL, 3)).toThrow('no index 3');
  bc.mergeContainer(strings([2, 'pear'], [3, 'fig'], [3, 'date']));
  expect(listed(bc)).toBe('1:Take 10 1:Take 9 2:pear 3:fig 3:date');
  bc.setInt32(4, 1);
  bc.setContainer(5, strings([1, 'Edit']));
  bc.sort();
  expect([...bc].map(([id]) => id)).toEqual([3, 5, 3, 2, 1, 1]);
  expect(bc.getString(1)).toBe('Take 9');
});

test('clamping changes only what is out of range', () => {
  const bc = strings([3, 'text']);
  bc.setFloat(1, 5);
  bc.setVector(2, new Vector(-1, 0.5, 2));
  for (const id of [1, 2, 3, 4]) {
    bc.clampFloat(id, 0, 1);
    bc.clampVector(id, Vector.ZERO, Vector.ONE);
  }
  expect(listed(bc)).toBe('3:text 1:1 2:(0, 0.5, 1)');
});

test('a loop may remove what it visits', () => {
  const bc = strings([1, 'a'], [2, 'b'], [3, 'c']);
  for (const [id] of bc) bc.removeData(id);
  expect(bc.getCount()).toBe(0);
});

test('a clone translates links at every depth, and leaves the others', () => {
  const [original, copy, other] = [1, 2, 3].map((marker) => ({ marker }));
  const [bc, trans] = [new BaseContainer(), new AliasTrans()];
  bc.setLink(1, original);
  bc.setCustomDataType(2, objectListType, ObjectList.EMPTY.with(other).with(original));
  bc.setContainer(3, bc);
  trans.map(original, copy);
  const markers = (each) =>
    [
      each.getBaseLink(1),
      ...each.getCustomDataType(2, objectListType).entries.map(({ link }) => link),
    ].map(({ marker }) => marker);
  const target = strings([9, 'old']);
  bc.copyTo(target, trans);
  expect([target, target.getContainer(3), bc.getContainer(3)].map(markers)).toEqual([
    [2, 3, 2],
    [2, 3, 2],
    [1, 3, 1],
  ]);
  expect(target.findIndex(9)).toBe(-1);
});

test('a removed sub-container no longer tells the owner of its changes', () => {
  const bc = new BaseContainer();
  bc.setContainer(1, strings());
  const instance = bc.getContainerInstance(1);
  bc.removeData(1);
  bc.owner = { containerWillChange: vi.fn(), containerChanged: vi.fn(), getDefaultData: vi.fn() };
  instance.setInt32(1, 1);
  expect(bc.owner.containerWillChange).not.toHaveBeenCalled();
  expect(bc.owner.containerChanged).not.toHaveBeenCalled();
});

test('containers come back from their written form, with the same hash', () => {
  fc.assert(
    fc.property(anyContainer, (bc) => {
      const again = containerType.read(containerType.write(bc));
      expect(again.equals(bc)).toBe(true);
      expect(GeData.container(again).getHashCode()).toBe(GeData.container(bc).getHashCode());
    }),
    SEEDED,
  );
});

// The model is { id, entries }, and an entry is [id, number or model].
const modelOf = (bc) => ({
  id: bc.getId(),
  entries: [...bc].map(([id, data]) => [
    id,
    data.dataType === containerType ? modelOf(data.getContainer()) : data.getInt32(),
  ]),
});
const find = (model, id) => model.entries.findIndex(([own]) => own === id);
function put(model, index, id, value) {
  if (index < 0) model.entries.push([id, value]);
  else model.entries[index] = [id, value];
}

const STEPS = {
  set: ({ bc, model, id, n }) => [bc.setInt32(id, n), put(model, find(model, id), id, n)],
  setId: ({ bc, model, n }) => [bc.setId(n), (model.id = n)],
  insert: ({ bc, model, id, n }) => {
    const at = n % (model.entries.length + 1);
    bc.insDataAfter(id, GeData.int32(n), at - 1);
    model.entries.splice(at, 0, [id, n]);
  },
  remove: ({ bc, model, id }) => {
    const index = find(model, id);
    expect(bc.removeData(id)).toBe(index >= 0);
    if (index >= 0) model.entries.splice(index, 1);
  },
  removeIndex: ({ bc, model, n }) => [bc.removeIndex(n), model.entries.splice(n, 1)],
  flush: ({ bc, model }) => [bc.flushAll(), (model.entries = [])],
  nest: ({ bc, model, id, source, copied }) => [
    bc.setContainer(id, source),
    put(model, find(model, id), id, copied),
  ],
  copy: ({ bc, model, source, copied }) => [source.copyTo(bc), Object.assign(model, copied)],
  merge: ({ bc, model, source, copied }) => {
    bc.mergeContainer(source);
    copied.entries.forEach(([id, value], at) => {
      const nth = copied.entries.slice(0, at).filter(([own]) => own === id).length;
      const places = [...model.entries.keys()].filter((index) => model.entries[index][0] === id);
      put(model, places[nth] ?? -1, id, value);
    });
  },
};

test('containers, their clones and their live sub-containers follow a simple model', () => {
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(STEPS), 'clone', 'nest', 'set'),
    to: fc.nat(2),
    from: fc.nat(2),
    path: fc.array(fc.nat(2), { maxLength: 3 }),
    id: fc.nat(2),
    n: fc.nat(4),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
      const all = [0, 1, 2].map(() => new BaseContainer());
      const models = all.map(modelOf);
      for (const { name, to, from, path, id, n } of steps) {
        const copied = structuredClone(models[from]);
        if (name === 'clone') {
          [all[to], models[to]] = [all[from].getClone(), copied];
          continue;
        }
        let [bc, model] = [all[to], models[to]];
        for (const level of path) {
          const inner = bc.getContainerInstance(level);
          if (inner) [bc, model] = [inner, model.entries[find(model, level)][1]];
        }
        const [before, dirty] = [JSON.stringify(models[to]), all[to].getDirty()];
        STEPS[name]({ bc, model, id, n, source: all[from], copied });
        expect(all.map(modelOf)).toEqual(models);
        expect(all[to].getDirty() > dirty).toBe(JSON.stringify(models[to]) !== before);
        expect(all[to].equals(all[from])).toBe(
          JSON.stringify(models[to]) === JSON.stringify(models[from]),
        );
      }
    }),
    SEEDED,
  );
});
