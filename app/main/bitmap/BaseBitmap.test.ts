import { expect, test } from 'vitest';
import { BaseBitmap } from './BaseBitmap';

test.each([
  [undefined, 'RGB', 24],
  [8, 'GRAY', 8],
  [64, 'ARGBw', 64],
  [96, 'RGBf', 96],
  ['AGRAYf', 'AGRAYf', 64],
])('depth %s makes a %s bitmap whose pixels run to 255', (depth, mode, bits) => {
  const bitmap = new BaseBitmap().init(3, 2, depth);
  expect([bitmap.getBw(), bitmap.getBh(), bitmap.getBt()]).toEqual([3, 2, bits]);
  expect(bitmap.getColorMode()).toBe(mode);
  const dirty = bitmap.getDirty();
  bitmap.setPixel(2, 1, 200, 200, 200);
  expect(bitmap.getPixel(2, 1).toArray()).toEqual([200, 200, 200]);
  expect(bitmap.getPixel(1, 1).toArray()).toEqual([0, 0, 0]);
  expect(bitmap.getDirty()).toBe(dirty + 1);
});

test('integers are clamped and floats are not', () => {
  const [bytes, floats] = [24, 96].map((depth) => new BaseBitmap().init(1, 1, depth));
  for (const bitmap of [bytes, floats]) bitmap.setPixel(0, 0, 510, -255, 127.5);
  expect(bytes.getPixelDirect(0, 0).toArray()).toEqual([255, 0, 128]);
  expect(floats.getPixelDirect(0, 0).toArray()).toEqual([510, -255, 127.5]);
});

test('misuse is refused', () => {
  const bitmap = new BaseBitmap().init(2, 2);
  expect(() => bitmap.getPixel(2, 0)).toThrow('no pixel at 2, 0');
  expect(() => bitmap.getPixel(-1, 0.5)).toThrow('no pixel');
  expect(() => bitmap.setAlphaPixel(0, 0, 1)).toThrow('no alpha');
  expect(() => bitmap.init(0, 4)).toThrow('cannot be 0 x 4');
  expect(() => bitmap.init(4, 4, 7)).toThrow('no depth 7');
  expect(() => bitmap.init(16385, 16384)).toThrow('over the limit');
  expect(bitmap.getBw()).toBe(2);
});

test('clear keeps alpha, and a clone keeps its own pixels', () => {
  const bitmap = new BaseBitmap().init(3, 2, 32);
  bitmap.setAlphaPixel(2, 1, 9);
  const clone = bitmap.getClone();
  bitmap.clear(1, 2, 3);
  expect([...bitmap.getPixel(2, 1).toArray(), bitmap.getAlphaPixel(2, 1)]).toEqual([1, 2, 3, 9]);
  expect([...clone.getPixel(2, 1).toArray(), clone.getAlphaPixel(2, 1)]).toEqual([0, 0, 0, 9]);
});
