import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { findMissingFiles } from './findMissingFiles';
import { put } from './testing/texturedScene';

it('matches in any letter case and from Windows paths, by the most trailing folders', async () => {
  const folder = scratchFolder();
  const [oak, pine, cafe] = ['x/Oak/wood.png', 'pine/WOOD.png', 'cafe\u0301.png'].map((name) =>
    put(folder, name),
  );
  put(folder, '.trash/oak/wood.png');
  symlinkSync(folder, path.join(folder, 'loop'), 'junction');
  const missing = ['C:\\Art\\OAK\\Wood.PNG', '/old/pine/wood.png', '\\\\nas\\art\\CAFÉ.png'];
  const { found, notes } = await findMissingFiles(missing, folder);
  expect(missing.map((each) => found.get(each))).toEqual([oak, pine, cafe]);
  expect(notes).toEqual([]);
});

it('names what it cannot find or decide, and never makes two files one', async () => {
  const folder = scratchFolder();
  const [a, b, red] = ['a/tie.png', 'b/tie.png', 'red/paint.png'].map((name) => put(folder, name));
  const missing = ['/old/tie.png', '/old/gone.png', '/old/red/paint.png', '/old/blue/paint.png'];
  const { found, notes } = await findMissingFiles(missing, folder);
  expect([...found]).toEqual([['/old/red/paint.png', red]]);
  expect(notes).toEqual([
    `/old/tie.png is ambiguous: it could be ${a} or ${b}.`,
    '/old/gone.png was not found.',
    `/old/blue/paint.png is ambiguous: ${red} may be /old/red/paint.png.`,
  ]);
});
