import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pacer } from '../files/pacing/Pacer';
import { scratchFolder } from '../testing/scratchFolder';
import { BaseBitmap } from './BaseBitmap';
import { SAVEBIT } from './bitmapIds';
import { ColorProfile } from './color/ColorProfile';
import { convertColorProfile } from './color/convertColorProfile';
import { decodeImage } from './read/decodeImage';
import { loadImage } from './read/loadImage';
import { convertLayout, cropRaster } from './pixels/copyPixels';
import { requireLayout } from './color/colorModes';
import { saveImage } from './write/saveImage';
import { scaleImage } from './scaleImage';
import { busyImage } from './testing/makeImage';

const bytesIn = (bitmap) => bitmap.getRaster().bytes;

function patterned(width, height, mode) {
  const bitmap = new BaseBitmap().init(width, height, mode);
  bytesIn(bitmap).forEach((_, at, bytes) => (bytes[at] = (at * 37 + (at >> 8)) % 251));
  return bitmap;
}

test.each([
  ['setPixel', (bitmap) => bitmap.setPixel(1, 1, 9, 9, 9)],
  ['setPixelCnt', (bitmap) => bitmap.setPixelCnt(0, 0, 1, Uint8Array.of(9, 9, 9), 'RGB')],
  ['clear', (bitmap) => bitmap.clear(9, 9, 9)],
  ['setAlphaPixel', (bitmap) => bitmap.setAlphaPixel(1, 1, 9)],
  ['setChannelNum', (bitmap) => bitmap.setChannelNum(0, new BaseBitmap().init(2, 2, 8))],
  ['scaleIt', (bitmap) => new BaseBitmap().init(1, 1).scaleIt(bitmap)],
])('a clone shares its pixels until %s changes either', (_, change) => {
  const original = patterned(2, 2, 'ARGB');
  const before = bytesIn(original).slice();
  const [kept, changed] = [original.getClone(), original.getClone()];
  expect(bytesIn(kept)).toBe(bytesIn(original));
  for (const bitmap of [original, changed]) {
    change(bitmap);
    expect(bytesIn(bitmap)).not.toEqual(before);
  }
  expect(bytesIn(kept)).toEqual(before);
});

test('scaleImage gives what scaleBicubic gives, of the bitmap as it was', async () => {
  const source = patterned(9, 7, 'ARGB');
  const expected = new BaseBitmap().init(4, 3, 'RGBf');
  source.scaleBicubic(expected);
  const isDue = vi.spyOn(Pacer.prototype, 'isDue').mockReturnValue(true);
  onTestFinished(() => isDue.mockRestore());
  const scaled = scaleImage(source, 4, 3, 'RGBf');
  source.clear(0, 0, 0);
  expect((await scaled).getRaster()).toEqual(expected.getRaster());
  await expect(scaleImage(new BaseBitmap(), 4, 3)).rejects.toThrow('has no pixels');
});

test.each([
  ['scaling', (bitmap) => scaleImage(bitmap, 1, 1)],
  ['converting', (bitmap) => convertColorProfile(bitmap, ColorProfile.getDefaultLinearRGB())],
  [
    'saving',
    (bitmap) =>
      saveImage(bitmap, path.join(scratchFolder(), 'a.png'), { saveBits: SAVEBIT.GREYSCALE }),
  ],
])('%s can pause after every line', async (_, work) => {
  const isDue = vi.spyOn(Pacer.prototype, 'isDue');
  onTestFinished(() => isDue.mockRestore());
  await work(patterned(2, 50, 'RGB'));
  expect(isDue.mock.calls.length).toBeGreaterThanOrEqual(50);
});

test.each([
  ['RGB', 'RGBf'],
  ['ARGB', 'ARGBf'],
  ['ARGBw', 'RGB'],
  ['AGRAY', 'GRAYw'],
])('a large %s bitmap becomes %s exactly as a part of it does', (from, to) => {
  const raster = patterned(200, 400, from).getRaster();
  const part = { x: 0, y: 399, width: 200, height: 1 };
  const convert = (source) => convertLayout(source, requireLayout(to));
  expect(cropRaster(convert(raster), part)).toEqual(convert(cropRaster(raster, part)));
});

test.each(['plain.png', 'Ünï [2].tga', 'options.png[shrink=2]'])(
  'the codec reads %s from the disk as it would its bytes',
  async (name) => {
    const file = path.join(scratchFolder(), name);
    writeFileSync(file, await busyImage().png().toBuffer());
    const bytes = readFileSync(file);
    expect((await loadImage(file)).getRaster()).toEqual((await decodeImage(bytes)).getRaster());
    writeFileSync(file, bytes.subarray(0, 200));
    await expect(loadImage(file)).rejects.toThrow('the PNG data is cut short or damaged');
    await expect(loadImage(`${file}x`)).rejects.toMatchObject({ code: 'not-found' });
  },
);
