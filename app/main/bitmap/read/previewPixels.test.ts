import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { decodeImage, inspectImage } from './decodeImage';
import { looksLikeImage } from '../imageFormats';
import { meanColor } from '../pixels/meanColor';
import { previewPixels } from './previewPixels';
import { toPortableImage } from '../write/toPortableImage';

describeCorpus('previews and portable copies of the image corpus', () => {
  // PngSuite repeats a few layouts many times; its basic and transparent files cover them.
  const images = JSON.parse(readFileSync(corpusPath('images/expected.json'), 'utf8')).filter(
    ({ file }) => /^(png\/(basn|tb)|jpeg.*_6|jpeg\/pillow|tiff|webp|avif|gif)/.test(file),
  );

  test.each(images)('$file', async ({ file, width, height, hasAlpha, mean, float }) => {
    const bytes = readFileSync(corpusPath('images', file));
    expect(looksLikeImage(bytes)).toBe(true);
    const portable = await toPortableImage(bytes);
    expect(await inspectImage(portable.bytes)).toMatchObject({ width, height, hasAlpha });

    const { rgba } = await previewPixels(bytes, { maxSize: 16384, content: 'data' });
    expect(rgba.length).toBe(width * height * 4);
    // Floats beyond white are clipped in a preview.
    if (!mean || float) return;
    const red = rgba.reduce((sum, value, at) => (at % 4 === 0 ? sum + value : sum), 0);
    const [stored] = meanColor(await decodeImage(bytes), width, height);
    expect(red / (width * height * 255)).toBeCloseTo(stored, 2);
  });
});
