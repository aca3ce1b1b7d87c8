import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writePsdBuffer } from 'ag-psd';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { BaseBitmap } from '../BaseBitmap';
import { SAVEBIT } from '../bitmapIds';
import { convertImageFile } from './convertImageFile';
import { decodeImage } from '../read/decodeImage';
import { loadLayeredImage } from '../read/loadLayeredImage';
import { MultipassBitmap } from '../layers/MultipassBitmap';
import { samplesOf } from '../pixels/Raster';
import { saveImage } from './saveImage';

const LONG_NAME = 'ViewLayer.Ambient Occlusion, größer';
const valuesOf = (bitmap) => [...samplesOf(bitmap.getRaster())];
const namesOf = (image) => image.getLayers().map((layer) => layer.getSettings().name);
const contentOf = (image) =>
  image.getLayers().map((layer) => {
    const { name, x, y } = layer.getSettings();
    return { name, x, y, values: valuesOf(layer) };
  });

function makePasses(mainName = 'ViewLayer.Combined') {
  const image = MultipassBitmap.alloc(3, 20, 'RGBf');
  image.getLayerNum(0).setSettings({ name: mainName });
  image.addLayer({ name: LONG_NAME, mode: 'RGBf', isVisible: false });
  image.addLayer({ name: 'Depth', mode: 'GRAYf', isVisible: false });
  image.getLayers().forEach((layer, index) => layer.setPixel(index, 18, 900, 30 * index, 7));
  return image;
}

async function roundTrip(image, options?) {
  const file = path.join(scratchFolder(), 'passes.exr');
  const losses = await saveImage(image, file, options);
  return { losses, file, copy: await loadLayeredImage(file) };
}

test.each([undefined, SAVEBIT.MULTILAYER])(
  'EXR keeps passes with the save bits %s',
  async (saveBits) => {
    const image = makePasses();
    const { losses, copy } = await roundTrip(image, { saveBits });
    expect(losses).toEqual([]);
    expect(contentOf(copy)).toEqual(contentOf(image));
    expect(valuesOf(copy)).toEqual(valuesOf(image));
  },
);

test('save bits without MULTILAYER merge the layers, and say so', async () => {
  const { losses, copy } = await roundTrip(makePasses(), { saveBits: SAVEBIT.USE32BITCHANNELS });
  expect(losses).toEqual([expect.stringContaining('layers were merged')]);
  expect(copy.getLayerCount()).toBe(1);
});

test('a merged picture that is no pass is added once', async () => {
  const image = makePasses('Base');
  image.getLayerNum(1).setSettings({ isVisible: true, blendMode: 'linear dodge' });
  const { losses, copy } = await roundTrip(image);
  expect(losses).toEqual([expect.stringContaining('blend modes')]);
  expect(valuesOf(copy)).toEqual(valuesOf(image));
  expect(namesOf(copy)).toEqual(['RGB', 'Base', LONG_NAME, 'Depth']);
  expect(contentOf((await roundTrip(copy)).copy)).toEqual(contentOf(copy));
});

test('a layer keeps a size and place of its own', async () => {
  const image = makePasses('Base');
  image.getLayerNum(1).init(2, 40, 'RGBf').clear(1, 2, 3);
  image.getLayerNum(1).setSettings({ x: -1, y: -5 });
  expect(contentOf((await roundTrip(image)).copy)).toEqual(contentOf(image));
});

test('passes are named by their folders, and no two alike', async () => {
  const image = makePasses();
  image.addLayer({ name: 'Depth' });
  image.addFolder({ name: 'Lights' }).addLayer({ name: 'Key' }).addAlpha();
  const { losses, copy } = await roundTrip(image);
  expect(namesOf(copy).slice(2)).toEqual(['Depth', 'Depth_2', 'Lights.Key', 'Lights.Key.alpha']);
  expect(losses).toContain('The layer "Depth" was named "Depth_2".');
});

test('a converted file keeps its layers in EXR, and names their loss elsewhere', async () => {
  const folder = scratchFolder();
  const convert = async (bytes, name) =>
    convertImageFile(bytes, await decodeImage(bytes), path.join(folder, name));
  const exr = readFileSync((await roundTrip(makePasses())).file);
  expect(await convert(exr, 'copy.EXR')).toEqual([]);
  expect(readFileSync(path.join(folder, 'copy.EXR'))).toEqual(exr);
  expect(await convert(exr, 'flat.tif')).toEqual([expect.stringContaining('3 layers were not')]);

  const imageData = { width: 1, height: 1, data: Uint8ClampedArray.of(255, 0, 0, 255) };
  const children = ['Paper', 'Ink'].map((name) => ({ name, imageData }));
  await convert(writePsdBuffer({ width: 1, height: 1, imageData, children }), 'psd.exr');
  const copy = await loadLayeredImage(path.join(folder, 'psd.exr'));
  expect(namesOf(copy)).toEqual(['RGB', 'Paper', 'Ink']);
  expect(valuesOf(copy.getLayerNum(2))).toEqual([1, 0, 0, 1]);
});

test('PSD keeps layers, folders, masks and their settings in 8 bits', async () => {
  const image = MultipassBitmap.alloc(2, 1, 'RGB');
  image.getLayerNum(0).clear(200, 100, 50);
  const folder = image.addFolder({ name: 'Inks', x: 1, blendMode: 'pass through' });
  const ink = folder.addLayer({ name: 'Rød', mode: 'RGBw', opacity: 0.2, blendMode: 'multiply' });
  ink.clear(255, 0, 0);
  ink.addAlpha().setPixel(0, 0, 51, 51, 51);
  const file = path.join(scratchFolder(), 'layers.psd');
  expect(await saveImage(image, file)).toEqual([expect.stringContaining('16 to 8 bits')]);
  const copy = await loadLayeredImage(file);
  expect(valuesOf(copy)).toEqual(valuesOf(image));
  const inkCopy = copy.getLayerNum(1).getLayerNum(0);
  expect(inkCopy.getSettings()).toEqual({ ...ink.getSettings(), x: 1 });
  expect(valuesOf(inkCopy)).toEqual([255, 0, 0, 51, 255, 0, 0, 255]);
  await expect(saveImage(image, file.replace(/d$/, 'b'))).rejects.toThrow('must end in');
});

test('a flat bitmap is one layer of a PSD', async () => {
  const bitmap = new BaseBitmap().init(1, 1, 'ARGB');
  bitmap.setPixel(0, 0, 200, 100, 50);
  bitmap.setAlphaPixel(0, 0, 51);
  const file = path.join(scratchFolder(), 'flat.psd');
  expect(await saveImage(bitmap, file)).toEqual([]);
  const copy = await loadLayeredImage(file);
  expect([copy, ...copy.getLayers()].map(valuesOf)).toEqual([valuesOf(bitmap), valuesOf(bitmap)]);
});

test('a pass whose alpha is 0 everywhere is an opaque layer of a PSD', async () => {
  const image = MultipassBitmap.alloc(1, 1, 'ARGBf');
  image.addLayer();
  const { copy } = await roundTrip(image);
  copy.getLayerNum(1).setPixel(0, 0, 255, 0, 0);
  const file = path.join(scratchFolder(), 'glow.psd');
  expect((await saveImage(copy, file)).join()).toContain('0 everywhere');
  expect(valuesOf((await loadLayeredImage(file)).getLayerNum(1))).toEqual([255, 0, 0, 255]);
});
