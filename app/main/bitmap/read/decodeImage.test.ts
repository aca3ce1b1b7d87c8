import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeImage, inspectImage } from './decodeImage';
import { looksLikeImage } from '../imageFormats';
import { previewPixels } from './previewPixels';
import { busyImage, makeImage } from '../testing/makeImage';
import { toPortableImage } from '../write/toPortableImage';

const preview = (bytes, content = 'color', maxSize = 512) =>
  previewPixels(bytes, { maxSize, content });
const READERS = [decodeImage, inspectImage, preview, toPortableImage];

test('every reader turns an image upright', async () => {
  const bytes = await makeImage(2, 1, [255, 0, 0, 0, 0, 255])
    .withMetadata({ orientation: 6 })
    .png()
    .toBuffer();
  expect(await inspectImage(bytes)).toEqual({
    width: 1,
    height: 2,
    hasAlpha: false,
    format: 'png',
    isHighRange: false,
  });
  expect((await decodeImage(bytes)).getPixel(0, 1).toArray()).toEqual([0, 0, 255]);
  expect([...(await preview(bytes, 'data')).rgba]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  const portable = await toPortableImage(bytes);
  expect(portable.bytes).not.toBe(bytes);
  expect(await inspectImage(portable.bytes)).toMatchObject({ width: 1, height: 2 });
});

test('grey keeps its alpha, also when it is turned', async () => {
  const grey = makeImage(2, 1, [10, 20, 30, 40]).toColourspace('b-w');
  const bytes = await grey.withMetadata({ orientation: 8 }).keepIccProfile().png().toBuffer();
  const bitmap = await decodeImage(bytes);
  expect([bitmap.getBw(), bitmap.getAlphaPixel(0, 0), bitmap.getAlphaPixel(0, 1)]).toEqual([
    1, 40, 20,
  ]);
});

test('a profile is applied to colour, and not to data or stored samples', async () => {
  const bytes = await makeImage(1, 1, [255, 0, 0]).withIccProfile('p3').png().toBuffer();
  const stored = (await decodeImage(bytes)).getPixel(0, 0).toArray();
  expect(stored[1]).toBeGreaterThan(40);
  expect([...(await preview(bytes, 'data')).rgba]).toEqual([...stored, 255]);
  expect((await preview(bytes)).rgba[1]).toBeLessThan(5);
});

test('a preview shrinks to fit, never grows, and keeps colour under zero alpha', async () => {
  const samples = Array.from({ length: 64 }, () => [9, 99, 199, 0]).flat();
  const bytes = await makeImage(32, 2, samples).png().toBuffer();
  expect(await preview(bytes)).toEqual({ width: 32, height: 2, rgba: Uint8Array.from(samples) });
  expect(await preview(bytes, 'color', 4)).toMatchObject({ width: 4, height: 1 });
  expect([...(await preview(bytes, 'data', 4)).rgba]).toEqual(samples.slice(0, 16));
});

test('only what glTF readers might get wrong is re-encoded', async () => {
  for (const format of ['png', 'jpeg']) {
    const bytes = await busyImage().toFormat(format).toBuffer();
    const portable = await toPortableImage(bytes);
    expect(portable.bytes).toBe(bytes);
    expect(portable.mimeType).toBe(`image/${format}`);
  }
  for (const image of [busyImage().toColourspace('cmyk').jpeg(), busyImage().webp()]) {
    const { bytes, mimeType } = await toPortableImage(await image.toBuffer());
    expect([mimeType, (await inspectImage(bytes)).format]).toEqual(['image/png', 'png']);
  }
});

test('SVG is told by content, and a web page is not one', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>';
  const bytes = Buffer.from(`<?xml version="1.0"?>\n<!-- made by hand -->\n${svg}`);
  expect(await inspectImage(bytes)).toMatchObject({ width: 4, height: 3, format: 'svg' });
  expect(looksLikeImage(Buffer.from(`<!DOCTYPE html><html>${svg}`))).toBe(false);
});

describe.each(READERS.map((read) => [read.name, read]))('%s', (_name, read) => {
  test.each(['png', 'jpeg', 'tiff', 'webp', 'avif', 'gif'])('refuses a cut %s', async (format) => {
    const bytes = await busyImage().toFormat(format, { effort: 1 }).toBuffer();
    expect(looksLikeImage(bytes)).toBe(true);
    for (const length of [40, bytes.length * 0.5, bytes.length * 0.95])
      await expect(read(bytes.subarray(0, length))).rejects.toThrow('cut short or damaged');
  });

  test('refuses empty, foreign and huge files', async () => {
    await expect(read(new Uint8Array(0))).rejects.toThrow('the file is empty');
    await expect(read(Buffer.from('hello'))).rejects.toMatchObject({ code: 'wrong-format' });
    const huge = await busyImage().png().toBuffer();
    huge.writeUInt32BE(20000, 16);
    huge.writeUInt32BE(20000, 20);
    huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
    await expect(read(huge)).rejects.toThrow('at 20000 x 20000 it is over the limit');
  });
});

test.each([
  ['UTF-16', 'utf16le', '\uFEFF'],
  ['windows-1252', 'latin1', ''],
] as const)('an SVG in %s is read', async (declared, encoding, mark) => {
  const text = `${mark}<?xml version="1.0" encoding="${declared}"?>
    <svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"><title>Café</title></svg>`;
  expect(await inspectImage(Buffer.from(text, encoding))).toMatchObject({ width: 4, height: 3 });
});
