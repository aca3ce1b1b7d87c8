import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { BaseBitmap } from '../BaseBitmap';
import { isForeign, REC_709, rgbToRec709 } from './chromaticities';
import { decodeImage } from '../read/decodeImage';
import { previewPixels } from '../read/previewPixels';
import { bytesOf, samplesOf } from '../pixels/Raster';
import { saveImage } from '../write/saveImage';

const ACES_CG = [0.713, 0.293, 0.165, 0.83, 0.128, 0.044, 0.32168, 0.33767];
const XYZ = [1, 0, 0, 1, 0, 0, 1 / 3, 1 / 3];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('the matrices are the published ones', () => {
  expect(rgbToRec709(ACES_CG).v1.toArray()).toEqual(near([1.70505, -0.13026, -0.024], 4));
  expect(rgbToRec709(XYZ).v1.toArray()).toEqual(near([3.24097, -0.96924, 0.05563], 4));
});

test('Rec. 709, and points that describe no colours, need no conversion', () => {
  const all = [ACES_CG, XYZ, REC_709.map(Math.fround), Array(8).fill(0), Array(8).fill(0.3)];
  expect(all.map(isForeign)).toEqual([true, true, false, false, false]);
});

test('an ACES file keeps its values, and is converted wherever it is colour', async () => {
  // Rec. 709's red.
  const stored = Float32Array.of(0.6131, 0.0702, 0.0206);
  const save = async (bitmap, ending) => {
    const file = path.join(scratchFolder(), `red.${ending}`);
    await saveImage(bitmap, file);
    return readFileSync(file);
  };
  const blank = new BaseBitmap().init(1, 1, 'RGBf').getRaster();
  const raster = { ...blank, chromaticities: ACES_CG, bytes: bytesOf(stored) };
  const exr = await save(BaseBitmap.fromRaster(raster), 'exr');
  const bitmap = await decodeImage(exr);
  const shown = async (bytes, content) => [
    ...(await previewPixels(bytes, { maxSize: 1, content })).rgba,
  ];
  expect(samplesOf(bitmap.getRaster())).toEqual(stored);
  expect(bitmap.getPixel(0, 0).x).toBe(156);
  expect(await shown(exr, 'data')).toEqual(near([156, 18, 5, 255], -0.5));
  expect(await shown(exr, 'color')).toEqual([255, 0, 0, 255]);
  expect((await shown(exr, 'light')).slice(1, 3)).toEqual([0, 0]);
  expect(bitmap.getCloneAs('RGB').getPixel(0, 0).toArray()).toEqual([255, 0, 0]);
  for (const ending of ['png', 'tif', 'hdr'])
    expect(await shown(await save(bitmap, ending), 'color')).toEqual(near([255, 0, 0, 255], -0.5));
});
