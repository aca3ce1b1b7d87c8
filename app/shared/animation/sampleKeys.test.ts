import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexAt, withKeys } from './Key';
import { curveKeysType } from './keyTypes';
import { sampleKeys } from './sampleKeys';

const key = (time, value, interpolation = 'bezier', handles = {}) => ({
  time,
  value,
  interpolation,
  ...handles,
});

it('holds the ends, and steps, blends or eases between', () => {
  const at = (kind) =>
    [-1, 0.25, 1, 2].map((time) => sampleKeys([key(0, 0, kind), key(1, 8)], time));
  expect([at('step'), at('linear'), at('bezier')]).toEqual([
    [0, 0, 8, 8],
    [0, 2, 8, 8],
    [0, 1.25, 8, 8],
  ]);
});

it('never overshoots with automatic tangents', () => {
  const values = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(values, fc.double({ min: 1, max: 1.1, noNaN: true }), (heights, time) => {
      const keys = [0, 1, 1.1, 5].map((when, at) => key(when, heights[at]));
      const value = sampleKeys(keys, time);
      expect(value).toBeGreaterThanOrEqual(Math.min(heights[1], heights[2]) - 1e-9);
      expect(value).toBeLessThanOrEqual(Math.max(heights[1], heights[2]) + 1e-9);
    }),
    { seed: 1 },
  );
});

it('shortens a tangent that reaches past the next key, and keeps its slope', () => {
  const right = { time: 10, value: 10 };
  const keys = [
    key(0, 0, 'bezier', { right }),
    key(1, 1, 'bezier', { left: { time: 0, value: 0 } }),
  ];
  expect(sampleKeys(keys, 0.3)).toBeCloseTo(0.3, 9);
});

it('turns quaternions the short way', () => {
  const keys = [key(0, [0, 0, 0, 1], 'linear'), key(1, [0, -Math.SQRT1_2, 0, -Math.SQRT1_2])];
  expect(sampleKeys(keys, 1 / 3)[1]).toBeCloseTo(Math.sin(Math.PI / 12), 12);
});

it('takes a time rounded to 32 bits for its frame', () => {
  const keys = [key(0, 0, 'step'), key(Math.fround(1 / 24), 1)];
  expect([sampleKeys(keys, 1 / 24), indexAt(keys, 1 / 24), indexAt(keys, 0.02)]).toEqual([
    1, 1, -1,
  ]);
  expect(withKeys(keys, [key(1 / 24, 7)]).map(({ value }) => value)).toEqual([0, 7]);
});

it('refuses stored keys that are out of order', () => {
  const plain = curveKeysType.write([key(1, 0), key(0, 0)]);
  expect(() => curveKeysType.read(plain)).toThrow('in order of time');
});
