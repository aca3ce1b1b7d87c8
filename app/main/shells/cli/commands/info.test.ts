import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { IMAGE_EXTENSIONS } from '../../../bitmap/imageFormats';
import { corpusPath, describeCorpus } from '../../../testing/corpus';
import { plinthJson } from '../testing/plinth';

describeCorpus('plinth info on the image corpus', () => {
  const readable = JSON.parse(readFileSync(corpusPath('images/expected.json'), 'utf8')).filter(
    ({ file }) => IMAGE_EXTENSIONS.includes(path.extname(file).slice(1)),
  );

  test.each(readable)('$file', async (expected) => {
    const { file, width, height, bitsPerChannel, hasAlpha } = expected;
    const info = await plinthJson('info', corpusPath('images', file));
    expect(info).toMatchObject({ kind: 'image', width, height, bitsPerChannel, hasAlpha });
    for (const figure of ['mean', 'meanTopLeft']) {
      for (const [channel, value] of (expected[figure] ?? []).entries()) {
        const error = Math.abs(info[figure][channel] - value);
        expect(error, figure).toBeLessThanOrEqual(0.006 * Math.max(1, value));
      }
    }
  });
});
