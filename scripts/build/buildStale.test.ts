import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../app/main/testing/scratchFolder';
import { buildPart } from './buildStale.mjs';

function project() {
  const sources = scratchFolder();
  const out = path.join(scratchFolder(), 'part');
  const source = path.join(sources, 'a.ts');
  const make = () => {
    const text = readFileSync(source, 'utf8');
    if (text === 'broken') throw new Error('broken');
    return ['entry.js', `${text}.js`].map((name) => ({
      path: path.join(out, name),
      contents: text,
    }));
  };
  const build = (text?: string) => {
    if (text) writeFileSync(source, text);
    return buildPart(out, [sources], make);
  };
  return { sources, out, build };
}

test('builds only when a source has changed or an output is missing', async () => {
  const { sources, out, build } = project();
  expect(await build('a')).toBe(true);
  writeFileSync(path.join(sources, 'a.test.ts'), '');
  expect(await build()).toBe(false);
  expect(await build('bb')).toBe(true);
  rmSync(path.join(out, 'entry.js'));
  expect(await build()).toBe(true);
});

test('keeps the chunks of the build before, and all of the last build when one fails', async () => {
  const { out, build } = project();
  for (const text of ['a', 'bb', 'ccc']) await build(text);
  await expect(build('broken')).rejects.toThrow('broken');
  expect(readdirSync(out).sort()).toEqual(['bb.js', 'ccc.js', 'entry.js']);
  await expect(build()).rejects.toThrow('broken');
});
