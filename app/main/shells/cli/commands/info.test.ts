import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../../testing/corpus';
import { plinthJson } from '../testing/plinth';

describeCorpus('plinth info on the image corpus', () => {
  const images = JSON.parse(readFileSync(corpusPath('images/expected.json'), 'utf8'));

  test.each(images)('$file', async (expected) => {
    const { file, width, height, bitsPerChannel, hasAlpha, layers = 1 } = expected;
    const info = await plinthJson('info', corpusPath('images', file));
    expect(info).toMatchObject({ kind: 'image', width, height, bitsPerChannel, hasAlpha, layers });
    const tolerance = bitsPerChannel === 5 ? 0.02 : file.startsWith('hdr') ? 0.01 : 0.006;
    for (const figure of ['mean', 'meanTopLeft']) {
      for (const [channel, value] of (expected[figure] ?? []).entries()) {
        const error = Math.abs(info[figure][channel] - value);
        expect(error, figure).toBeLessThanOrEqual(tolerance * Math.max(1, value));
      }
    }
  });
});
