import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringType, vectorType } from './basicTypes';
import { PackedArray } from './PackedArray';
import { anyData, SEEDED } from './testing/arbitraries';
import { Vector } from './Vector';

test('a value of any plain type comes back from its bytes', () => {
  fc.assert(
    fc.property(
      anyData.filter(({ dataType }) => dataType.isPlain),
      (data) => {
        const { dataType } = data;
        const bytes = new PackedArray(dataType, [dataType.getDefault(), data.value]).toBytes();
        expect(bytes.length).toBe(2 * dataType.size);
        expect(PackedArray.fromBytes(dataType, bytes).getData(1).equals(data)).toBe(true);
      },
    ),
    SEEDED,
  );
});

test('it grows with defaults, and refuses what does not fit', () => {
  const array = new PackedArray(vectorType, [Vector.ONE, Vector.ONE]);
  array.resize(1);
  array.resize(3);
  array.set(2, new Vector(2));
  expect([...array]).toEqual([Vector.ONE, Vector.ZERO, new Vector(2)]);
  expect(() => array.get(3)).toThrow('no index 3');
  expect(() => new PackedArray(stringType)).toThrow('no fixed size');
  expect(() => PackedArray.fromBytes(vectorType, new Uint8Array(25))).toThrow('multiple of 24');
});
