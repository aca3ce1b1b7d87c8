import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { BaseBitmap } from '../BaseBitmap';
import { IMAGERESULT, imageResultOf, SAVEBIT } from '../bitmapIds';
import { decodeImage, inspectImage } from '../read/decodeImage';
import { loadImage } from '../read/loadImage';
import { previewPixels } from '../read/previewPixels';
import { saveImage } from './saveImage';
import { makeImage } from '../testing/makeImage';

function filled(mode, color = [200.25, 100.5, 50]) {
  const bitmap = new BaseBitmap().init(16, 16, mode);
  for (let at = 0; at < 256; at++) {
    bitmap.setPixel(at % 16, at >> 4, ...color);
    if (bitmap.hasAlpha()) bitmap.setAlphaPixel(at % 16, at >> 4, 128);
  }
  return bitmap;
}

async function roundTrip(bitmap, ending, options) {
  const file = path.join(scratchFolder(), `out.${ending}`);
  const warnings = await saveImage(bitmap, file, options);
  const bytes = readFileSync(file);
  return { warnings, bytes, copy: await decodeImage(bytes) };
}

const INTEGER_MODES = ['GRAY', 'AGRAY', 'RGB', 'ARGB'].flatMap((mode) => [mode, `${mode}w`]);

test.each([
  ...INTEGER_MODES.flatMap((mode) => [`${mode} png`, `${mode} TIF`]),
  'RGBf tiff',
  'ARGBf tiff',
  'ARGB webp',
])('%s comes back exactly', async (pair) => {
  const [mode, ending] = pair.split(' ');
  const bitmap = filled(mode, [600, 100.5, 50]);
  const { warnings, copy } = await roundTrip(bitmap, ending);
  expect(warnings).toEqual([]);
  expect(copy.getRaster()).toEqual(bitmap.getRaster());
});

test.each([
  ['ARGBw', 'jpg', 'RGB', [/16 to 8 bits/, /alpha channel was dropped/]],
  ['AGRAY', 'jpg', 'GRAY', [/alpha channel was dropped/]],
  ['ARGBw', 'avif', 'ARGBw', [/16 to 12 bits/]],
  ['GRAYw', 'webp', 'RGB', [/16 to 8 bits/]],
  ['GRAYf', 'png', 'GRAYw', [/no float samples/]],
  ['GRAYf', 'tif', 'RGBf', []],
])('%s as %s gives %s and says what is lost', async (mode, ending, saved, losses) => {
  const bitmap = filled(mode);
  const { warnings, copy } = await roundTrip(bitmap, ending);
  expect(warnings).toEqual(losses.map((loss) => expect.stringMatching(loss)));
  expect(copy.getColorMode()).toBe(saved);
  expect(copy.getPixelDirect(5, 5).sub(bitmap.getPixelDirect(5, 5)).getLength()).toBeLessThan(3);
});

test('linear floats become sRGB as colour, and stay as they are as data', async () => {
  const bitmap = filled('RGBf', [51, 51, 51]);
  expect((await roundTrip(bitmap, 'png')).copy.getPixel(0, 0).x).toBe(124);
  const { bytes } = await roundTrip(bitmap, 'tif');
  expect((await previewPixels(bytes, { maxSize: 4, content: 'color' })).rgba[0]).toBe(124);
  expect((await previewPixels(bytes, { maxSize: 4, content: 'data' })).rgba[0]).toBe(51);
});

test.each(['png', 'jpg', 'tif', 'webp', 'avif'])('%s keeps the colour profile', async (ending) => {
  const file = await makeImage(1, 1, [255, 0, 0]).withIccProfile('p3').png().toBuffer();
  const bitmap = await decodeImage(file);
  const { copy } = await roundTrip(bitmap, ending);
  expect(copy.getRaster().iccProfile).toEqual(bitmap.getRaster().iccProfile);
  expect(copy.getPixel(0, 0).sub(bitmap.getPixel(0, 0)).getLength()).toBeLessThan(4);
});

test('a refusal names the file and writes nothing', async () => {
  const folder = scratchFolder();
  const wide = new BaseBitmap().init(16384, 1);
  await expect(saveImage(wide, path.join(folder, 'a.xyz'))).rejects.toThrow(/a\.xyz.*\.png/);
  await expect(saveImage(wide, path.join(folder, 'a.webp'))).rejects.toThrow('at most 16383');
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['ARGBw', 'NONE', 'RGB', 200, [/depth to 8 bits/, /left out the alpha/]],
  ['ARGB', 'ALPHA | USE16BITCHANNELS', 'ARGBw', 200, []],
  ['RGB', 'ALPHA | GREYSCALE', 'GRAY', 118, []],
  ['RGB', 'USE32BITCHANNELS', 'RGBf', 147, []],
])('%s with the save bits %s gives %s', async (mode, bits, saved, red, losses) => {
  const { warnings, copy } = await roundTrip(filled(mode), 'tif', {
    saveBits: SAVEBIT.parse(bits),
  });
  expect([copy.getColorMode(), copy.getPixel(0, 0).x]).toEqual([saved, red]);
  expect(warnings).toEqual(losses.map((loss) => expect.stringMatching(loss)));
});

test('format settings reach the file', async () => {
  const save = async (ending, options) => (await roundTrip(filled('RGB'), ending, options)).bytes;
  const interlaceByte = 28;
  expect((await save('dat', { format: 'png', isInterlaced: true }))[interlaceByte]).toBe(1);
  expect(await save('jpg', { quality: 5 })).not.toEqual(await save('jpg', { quality: 100 }));
  await expect(save('jpg', { quality: 0.8 })).rejects.toThrow('from 1 to 100');
});

test.each(['tga', 'bmp', 'hdr', 'exr'])(
  '%s gets the colours without their profile',
  async (ending) => {
    for (const space of ['srgb', 'rgb16']) {
      const image = makeImage(1, 1, [200, 40, 40]).toColourspace(space).withIccProfile('p3');
      const { warnings, bytes } = await roundTrip(
        await decodeImage(await image.png().toBuffer()),
        ending,
      );
      expect(warnings).toContainEqual(expect.stringContaining('converted to sRGB'));
      const { rgba } = await previewPixels(bytes, { maxSize: 1, content: 'color' });
      [200, 40, 40].forEach((value, at) => expect(Math.abs(rgba[at] - value)).toBeLessThan(4));
    }
  },
);

test('a failure has an IMAGERESULT', async () => {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  writeFileSync(at('text.png'), 'not an image at all');
  writeFileSync(at('cut.png'), (await roundTrip(filled('RGB'), 'png')).bytes.subarray(0, 60));
  const causeOf = (work) => work.catch((error) => IMAGERESULT.format(imageResultOf(error)));
  expect(await causeOf(loadImage(at('none.png')))).toBe('IMAGERESULT.NOTEXISTING');
  expect(await causeOf(loadImage(at('text.png')))).toBe('IMAGERESULT.WRONGTYPE');
  expect(await causeOf(loadImage(at('cut.png')))).toBe('IMAGERESULT.FILESTRUCTURE');
  expect(await causeOf(saveImage(new BaseBitmap(), at('a.png')))).toBe('IMAGERESULT.PARAM_ERROR');
});

test('light under an alpha that is 0 everywhere is saved opaque', async () => {
  const bitmap = new BaseBitmap().init(1, 1, 'ARGBf');
  bitmap.setPixel(0, 0, 255, 0, 0);
  const file = path.join(scratchFolder(), 'glow.png');
  const glow = BaseBitmap.fromRaster({ ...bitmap.getRaster(), isPremultiplied: true });
  expect((await saveImage(glow, file)).join()).toContain('0 everywhere');
  const saved = await loadImage(file);
  expect([saved.getPixel(0, 0).x, saved.getAlphaPixel(0, 0)]).toEqual([255, 255]);
});

test('a Lab TIFF is a picture and no panorama, and its one loss is named', async () => {
  const tiff = await makeImage(1, 1, [200, 40, 40])
    .toColourspace('lab')
    .tiff({ compression: 'none' })
    .toBuffer();
  expect((await inspectImage(tiff)).isHighRange).toBe(false);
  expect(await saveImage(await decodeImage(tiff), path.join(scratchFolder(), 'lab.png'))).toEqual([
    expect.stringContaining('conversion to RGB'),
  ]);
});
