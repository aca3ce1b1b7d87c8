import path from 'node:path';
import { expect, test } from 'vitest';
import { GeData } from '../../../shared/data/GeData';
import { FILEOPEN, HyperFile } from '../../hyperfile/HyperFile';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import { BASEBITMAP_DATA_GUIPIXELRATIO, PIXELCNT } from '../bitmapIds';
import { loadLayeredImage } from '../read/loadLayeredImage';
import { MultipassBitmap } from './MultipassBitmap';
import { saveImage } from '../write/saveImage';
import { onePixel, paint, redsOf, rgbaAt } from '../testing/bitmapValues';

function imageOf(grey, width = 1) {
  const image = MultipassBitmap.alloc(width, 1);
  image.getLayerNum(0).clear(grey, grey, grey);
  return image;
}

test.each([
  ['normal', 1, 51],
  ['normal', 0.2, 92],
  ['multiply', 1, 20],
  ['screen', 1, 133],
  ['overlay', 1, 41],
  ['linear dodge', 1, 153],
  ['difference', 1, 51],
])('51 over 102 in %s at opacity %s is %s', (blendMode, opacity, red) => {
  const image = imageOf(102);
  paint(image.addLayer({ blendMode, opacity }), [51, 51, 51]);
  expect(rgbaAt(image)[0]).toBe(red);
});

test('the picture follows places, folders, alphas and order', () => {
  const image = imageOf(100, 3);
  const folder = image.addFolder();
  const layer = paint(
    folder.addLayer({ x: 1, blendMode: 'linear dodge', userId: 7 }),
    [20, 20, 20],
  );
  expect(redsOf(image)).toEqual([[100, 20, 20]]);
  folder.setSettings({ blendMode: 'pass through', opacity: 0.5 });
  expect(redsOf(image)).toEqual([[100, 110, 110]]);
  const dirty = image.getDirty();
  layer.addAlpha().setPixel(0, 0, 0, 0, 0);
  expect(image.getDirty()).toBeGreaterThan(dirty);
  expect(redsOf(image)).toEqual([[100, 100, 110]]);
  const clone = image.getClone();
  paint(image.addLayer({ after: image.getLayerNum(0) }), [0, 0, 0]);
  expect(redsOf(image)).toEqual([[0, 0, 10]]);
  expect(image.findUserId(7)).toBe(layer);
  image.deleteLayer(folder);
  expect(redsOf(image)).toEqual([[0, 0, 0]]);
  expect(redsOf(clone)).toEqual([[100, 100, 110]]);
  clone.findUserId(7).setSettings({ isVisible: false });
  expect(redsOf(clone)).toEqual([[100, 100, 100]]);
});

test('misuse is refused and changes nothing', () => {
  const image = imageOf(9);
  expect(() => image.setPixel(0, 0, 1, 1, 1)).toThrow('change one of those');
  expect(() => onePixel('RGB', [1, 1, 1]).copyTo(image)).toThrow('change one of those');
  expect(() => image.getLayerNum(0).addFolder()).toThrow('can hold no folder');
  expect(() => image.addLayer({ opacity: 50 })).toThrow('opacity');
  expect(() => image.deleteLayer(image)).toThrow('not a child');
  expect([image.getLayerCount(), rgbaAt(image)[0]]).toEqual([1, 9]);
});

test('a HyperFile keeps what an image file says it loses', async () => {
  const image = imageOf(100);
  const layer = paint(
    image.addFolder({ name: 'Слои' }).addLayer({ opacity: 0.5, userId: 3 }),
    [200, 0, 0],
  );
  layer.setAlphaPixel(0, 0, 5, layer.addChannel(false));
  layer.setData(BASEBITMAP_DATA_GUIPIXELRATIO, GeData.float(2));
  const folder = scratchFolder();
  const out = await HyperFile.open(1, path.join(folder, 'a'), FILEOPEN.WRITE);
  out.writeImage(image);
  await out.close();
  const copy = (await HyperFile.open(1, path.join(folder, 'a'), FILEOPEN.READ)).readImage();
  expect(rgbaAt(copy)).toEqual([150, 50, 50, 255]);
  expect(copy.getLayerNum(1).getSettings().name).toBe('Слои');
  expect(copy.findUserId(3).getAlphaPixel(0, 0, 1)).toBe(5);
  expect(copy.findUserId(3).getData(BASEBITMAP_DATA_GUIPIXELRATIO)).toEqual(GeData.float(2));
  copy.findUserId(3).setSettings({ opacity: 1 });
  expect(rgbaAt(copy)).toEqual([200, 0, 0, 255]);

  const png = path.join(folder, 'a.png');
  expect(await saveImage(layer, png)).toEqual([expect.stringContaining('extra alpha')]);
  expect(await saveImage(image, png)).toEqual([expect.stringContaining('layers were merged')]);
  const flat = await loadLayeredImage(png);
  expect(flat.getLayers().map((each) => rgbaAt(each))).toEqual([[150, 50, 50, 255]]);
});

function overBlack(image) {
  return Array.from({ length: image.getBh() }, (_, y) => {
    const line = new Uint8Array(image.getBw() * 3);
    image.getPixelCnt(0, y, image.getBw(), line, 'RGB', PIXELCNT.APPLYALPHA);
    return [...line];
  }).flat();
}

describeCorpus('layered files', () => {
  test.each(['2layers', 'group', 'hidden-layer', 'multiply', 'normal', 'semi-transparent-layers'])(
    "the layers of %s.psd merge to the file's own picture",
    async (name) => {
      const image = await loadLayeredImage(corpusPath('images/psd', `${name}.psd`));
      const stored = overBlack(image);
      image.addLayer();
      const merged = overBlack(image);
      const error = merged.reduce((sum, byte, at) => sum + Math.abs(byte - stored[at]), 0);
      expect(error / merged.length).toBeLessThan(1);
    },
  );
});
