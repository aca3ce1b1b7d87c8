import { expect, test } from 'vitest';
import { ImageCache } from './ImageCache';
import { previewPixels } from './previewPixels';
import { makeImage } from '../testing/makeImage';

test('the image used longest ago goes first, and one over the budget evicts nothing', async () => {
  const cache = new ImageCache(10);
  const made = [];
  for (const key of ['a', 'b', 'a', 'c', 'huge', 'a', 'c', 'b']) {
    const make = async () => ({ order: made.push(key) });
    await cache.obtain(key, make, () => (key === 'huge' ? 11 : 5));
  }
  expect(made).toEqual(['a', 'b', 'c', 'huge', 'b']);
});

test('previews are shared by content', async () => {
  const preview = async (grey) =>
    previewPixels(await makeImage(1, 1, [grey]).png().toBuffer(), { maxSize: 4, content: 'data' });
  const first = await preview(10);
  expect(await preview(10)).toBe(first);
  expect((await preview(20)).rgba[0]).toBe(20);
});
