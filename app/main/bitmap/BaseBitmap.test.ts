import { expect, test } from 'vitest';
import { BaseBitmap } from './BaseBitmap';
import { HyperFile } from '../hyperfile/HyperFile';
import { PIXELCNT } from './bitmapIds';
import { greys, onePixel, redsOf, rgbaAt } from './testing/bitmapValues';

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

test.each([
  ['RGBw', Uint16Array, [65535, 13107, 0]],
  ['ARGBf', Float32Array, [1, Math.fround(0.2), 0, Math.fround(0.4)]],
  ['AGRAY', Uint8Array, [91, 102]],
])('a line is read as %s', (mode, View, samples) => {
  const buffer = new View(samples.length);
  onePixel('ARGB', [255, 51, 0, 102]).getPixelCnt(0, 0, 1, buffer, mode);
  expect([...buffer]).toEqual(samples);
});

test('a line without alpha keeps the alpha, and a wrong buffer is refused', () => {
  const bitmap = onePixel('ARGBw', [0, 0, 0, 51]);
  bitmap.setPixelCnt(0, 0, 1, Float32Array.of(2, 0.2, -1), 'RGBf');
  expect(rgbaAt(bitmap)).toEqual([255, 51, 0, 51]);
  const buffer = new Uint8Array(3);
  bitmap.getPixelCnt(0, 0, 1, buffer, 'RGB', PIXELCNT.APPLYALPHA);
  expect([...buffer]).toEqual([51, 10, 0]);
  expect(() => bitmap.getPixelCnt(0, 0, 1, buffer, 'RGBf')).toThrow('Float32Array of 3');
  expect(() => bitmap.setPixelCnt(0, 0, 2, buffer, 'GRAY')).toThrow('no part of 2 x 1');
});

test('dithering keeps the mean of a value between two steps', () => {
  const bitmap = new BaseBitmap().init(4, 4, 'GRAY');
  const line = new Float32Array(4).fill(10.25 / 255);
  for (let y = 0; y < 4; y++) bitmap.setPixelCnt(0, y, 4, line, 'GRAYf', PIXELCNT.DITHERING);
  expect(redsOf(bitmap).flat().sort()).toEqual([...Array(12).fill(10), 11, 11, 11, 11]);
});

test('another mode looks the same', () => {
  expect(rgbaAt(onePixel('ARGBf', [51, 510, 0, 51]).getCloneAs('ARGB'))).toEqual([124, 255, 0, 51]);
  expect(rgbaAt(onePixel('RGB', [124, 255, 0]).getCloneAs('ARGBf'))).toEqual([51, 255, 0, 255]);
  expect(rgbaAt(onePixel('GRAY', [124, 124, 124]).getCloneAs('GRAYf'))[0]).toBe(124);
});

test('four alpha channels keep their numbers and values', () => {
  const bitmap = greys(
    [
      [1, 2],
      [3, 4],
    ],
    'RGBw',
  );
  expect([false, true, false, false].map((is) => bitmap.addChannel(is))).toEqual([1, 0, 2, 3]);
  expect(() => bitmap.addChannel(false)).toThrow('already has three');
  expect(() => bitmap.addChannel()).toThrow('already has its internal');
  expect([bitmap.getColorMode(), bitmap.getBpz(), bitmap.getChannelCount()]).toEqual([
    'ARGBw',
    16,
    4,
  ]);
  bitmap.setAlphaPixel(1, 1, 7, 3);
  bitmap.removeChannel(0);
  bitmap.removeChannel(2);
  const part = new BaseBitmap();
  bitmap.copyPartTo(part, 1, 0, 1, 2);
  bitmap.setAlphaPixel(1, 1, 99, 3);
  expect([part.getColorMode(), part.getChannels(), redsOf(part)]).toEqual([
    'RGBw',
    [1, 3],
    [[2], [4]],
  ]);
  expect(redsOf(part.getCloneAs(8).getChannelNum(3))).toEqual([[255], [7]]);
  expect(() => bitmap.getClonePart(1, 1, 2, 1)).toThrow('no part');
});

test.each([
  ['scaleIt', { sample: false }, [0, 100], [0, 0, 100, 100]],
  ['scaleIt', {}, [0, 100], [0, 25, 75, 100]],
  ['scaleIt', { intensity: 128 }, [0, 0, 100, 100], [25]],
  ['scaleBicubic', {}, [0, 200, 0, 200, 0, 200], [100]],
  // Catmull-Rom at a quarter weighs by -9, 111, 29 and -3 in 128.
  [
    'scaleBicubic',
    {},
    [50, 50, 50, 178, 50, 50, 50],
    [50, 50, 50, 47, 41, 79, 161, 161, 79, 41, 47, 50, 50, 50],
  ],
  [
    'scaleBicubic',
    { from: { x: 1, y: 0, width: 1, height: 1 }, to: { x: 1, y: 0, width: 2, height: 1 } },
    [9, 80],
    [0, 80, 80, 0],
  ],
])('%s with %j turns %j into %j, across and down', (method, options, source, result) => {
  const across = new BaseBitmap().init(result.length, 1, 'RGBw');
  greys([source])[method](across, options);
  expect(redsOf(across)).toEqual([result]);
  if (options.from) return;
  const down = new BaseBitmap().init(1, result.length, 'GRAYw');
  greys(source.map((grey) => [grey]))[method](down, options);
  expect(redsOf(down).flat()).toEqual(result);
});

test('a transparent colour does not bleed in scaling', () => {
  const source = new BaseBitmap().init(2, 1, 32);
  source.setPixelCnt(0, 0, 2, Uint8Array.of(255, 0, 0, 200, 0, 255, 0, 0), 'ARGB');
  const target = new BaseBitmap().init(1, 1, 32);
  source.scaleBicubic(target);
  expect(rgbaAt(target)).toEqual([255, 0, 0, 100]);
});

test.each([
  [(b) => b.clear(1, 1, 1, { x: -1, y: 3, width: 3, height: 9 }), '00000 00000 00000 11000 11000'],
  [(b) => b.line(1e9, 1e9, -1e9, -1e9), '10000 01000 00100 00010 00001'],
  [(b) => b.line(1, 3, 0, 0), '10000 10000 01000 01000 00000'],
  [(b) => b.arc(2, 2, 2, 0, Math.PI, 2), '00000 00000 10001 01010 00100'],
  [(b) => b.arc(0, 0, 4, 0, Math.PI / 2, 3), '00001 00001 00010 00100 11000'],
])('drawing %# is clipped to the bitmap', (draw, picture) => {
  const bitmap = new BaseBitmap().init(5, 5);
  const dirty = bitmap.getDirty();
  bitmap.setPen(1, 1, 1);
  draw(bitmap);
  expect(
    redsOf(bitmap)
      .map((row) => row.join(''))
      .join(' '),
  ).toBe(picture);
  expect(bitmap.getDirty()).toBeGreaterThan(dirty);
});

test('premultiplied colour is read as stored, and converted as straight', () => {
  const raster = { ...onePixel('ARGBf', [51, 0, 0, 51]).getRaster(), isPremultiplied: true };
  const file = new HyperFile();
  file.writeImage(BaseBitmap.fromRaster(raster));
  const bitmap = file.readImage();
  const line = new Uint8Array(3);
  bitmap.getPixelCnt(0, 0, 1, line, 'RGB', PIXELCNT.APPLYALPHA);
  expect([line[0], bitmap.getPixel(0, 0).x]).toEqual([51, 51]);
  expect(rgbaAt(bitmap.getCloneAs('ARGB'))).toEqual([255, 0, 0, 51]);
  expect(rgbaAt(bitmap.getCloneAs('RGBf'))).toEqual([51, 0, 0, 255]);
  const scaled = new BaseBitmap().init(2, 2, 'ARGBf');
  bitmap.scaleIt(scaled);
  expect(rgbaAt(scaled)).toEqual([255, 0, 0, 51]);
});
